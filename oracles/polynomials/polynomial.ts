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
  const degree = degreeOf(p);
  let value = p[degree];
  for (let k = degree - 1; k >= 0; k--) value = value * mantissa + shift(p[k], -exponent * (degree - k));
  return value;
}

export function onGrid(p: Polynomial): GridFunction {
  return { at: (mantissa, exponent) => valueAt(p, mantissa, exponent), degree: degreeOf(p) };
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
