import type { Bracket, GridFunction } from "../arithmetic/bracket.js";
import { absolute, shift } from "../arithmetic/integer.js";

/** Integer coefficients, the constant first. */
export type Polynomial = readonly bigint[];

export function degreeOf(p: Polynomial): number {
  return p.length - 1;
}

export function leading(p: Polynomial): bigint {
  return p[p.length - 1];
}

export function derivative(p: Polynomial): Polynomial {
  return p.slice(1).map((coefficient, k) => coefficient * BigInt(k + 1));
}

/** The multiplicity of the root at zero, and the polynomial without it. */
export function splitOffZeros(p: Polynomial): { zeros: number; rest: Polynomial } {
  const zeros = p.findIndex((coefficient) => coefficient !== 0n);
  return { zeros, rest: p.slice(zeros) };
}

/** p(mantissa·2^exponent)·2^(−exponent·degree), exactly, for exponent ≤ 0. */
export function valueAt(p: Polynomial, mantissa: bigint, exponent: number): bigint {
  return horner(withRootsInUnitsOf(p, exponent), mantissa);
}

/** p and p′, each scaled as by `valueAt`. Their quotient is Newton's step in units of 2^exponent. */
export function valueAndSlopeAt(
  p: Polynomial,
  mantissa: bigint,
  exponent: number,
): { value: bigint; slope: bigint } {
  const scaled = withRootsInUnitsOf(p, exponent);
  let value = leading(scaled);
  let slope = value;
  for (let k = scaled.length - 2; k >= 0; k--) {
    value = value * mantissa + scaled[k];
    if (k > 0) slope = slope * mantissa + value;
  }
  return { value, slope };
}

function horner(p: Polynomial, x: bigint): bigint {
  let value = leading(p);
  for (let k = p.length - 2; k >= 0; k--) value = value * x + p[k];
  return value;
}

/** The polynomial whose roots are those of p in units of 2^exponent. */
export function withRootsInUnitsOf(p: Polynomial, exponent: number): Polynomial {
  const fixed = exponent < 0 ? degreeOf(p) : 0;
  return p.map((coefficient, k) => (k === fixed ? coefficient : shift(coefficient, exponent * (k - fixed))));
}

export function onGrid(p: Polynomial): GridFunction {
  let [scaled, scale] = [p, 0];
  const at = (mantissa: bigint, exponent: number) => {
    if (exponent !== scale) scaled = withRootsInUnitsOf(p, exponent);
    scale = exponent;
    return horner(scaled, mantissa);
  };
  return { at, degree: degreeOf(p) };
}

/** The interval [low, low + width]·2^exponent with an exponent ≤ 0, which keeps a polynomial's values on it whole. */
export function onFineGrid(low: bigint, width: bigint, exponent: number): [bigint, bigint, number] {
  return exponent > 0 ? [shift(low, exponent), shift(width, exponent), 0] : [low, width, exponent];
}

/** Horner's rule on a whole bracket: p stays within `radius` of `centre`, both scaled as by `valueAt`. */
export function rangeOn(
  p: Polynomial,
  { low, width, exponent }: Bracket,
): { centre: bigint; radius: bigint } {
  const degree = degreeOf(p);
  const reach = absolute(low) + width;
  let [centre, radius] = [p[degree], 0n];
  for (let k = degree - 1; k >= 0; k--) {
    radius = radius * reach + absolute(centre) * width;
    centre = centre * low + shift(p[k], -exponent * (degree - k));
  }
  return { centre, radius };
}

/** Long division of p by a divisor whose leading coefficient divides every one that it meets. */
export function longDivision(
  p: Polynomial,
  divisor: Polynomial,
): { quotient: Polynomial; remainder: Polynomial } {
  const remainder = [...p];
  const quotient: bigint[] = [];
  for (let k = degreeOf(p) - degreeOf(divisor); k >= 0; k--) {
    const factor = leading(remainder) / leading(divisor);
    remainder.pop();
    for (let j = 0; j < degreeOf(divisor); j++) remainder[k + j] -= factor * divisor[j];
    quotient.unshift(factor);
  }
  while (remainder.at(-1) === 0n) remainder.pop();
  return { quotient, remainder };
}
