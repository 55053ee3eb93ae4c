import { floorDivide, shift, signOf } from "../../arithmetic/integer.js";
import { overCommonDenominator, type Rational, rational } from "../../arithmetic/rational.js";
import { partable } from "./certificate.js";
import { type Atom, gapsBetween, type PowerSums, residuals } from "./power-sums.js";

/**
 * No enclosure can show that two values are equal or that one is zero. This guesses fractions near the atoms, which
 * are magnified by 2^scale, and tries them exactly. It gives the L values, or "none", or undefined for a bad guess.
 */
export function settleByFractions(
  { masses, goals }: PowerSums,
  near: Atom[],
  scale: number,
): Rational[] | "none" | undefined {
  // An error ε in the goals moves an L-fold value by ε^(1/L).
  const slack = shift(1n, scale - Math.ceil(scale / (3 * masses.length)));
  const fractions = near.map(({ at }) => simplestBetween(at - slack, at + slack, shift(1n, scale)));
  const { numerators, denominator } = overCommonDenominator(fractions);
  const atoms = near.map((atom, i) => ({ ...atom, at: numerators[i] }));
  if (gapsBetween(atoms).some((gap) => gap < 0n)) return undefined;
  const scaled = goals.map((goal, i) => goal * denominator ** BigInt(i + 1));
  const lacks = residuals(scaled, atoms, goals.length);
  const met = lacks.findIndex((lack) => lack !== 0n);
  if (met < 0) return atoms.flatMap(({ size }, i) => new Array<Rational>(size).fill(fractions[i]));
  if (met < atoms.length) return undefined;
  // A point that is the only extreme of one power sum cannot move at all while that sum is held.
  const directions = met === atoms.length ? [signOf(lacks[met])] : [1, -1];
  return directions.some((direction) => partable(atoms, direction).length === 0) ? "none" : undefined;
}

/** A fraction of least denominator in [low, high]/denominator, by continued fractions. */
function simplestBetween(low: bigint, high: bigint, denominator: bigint): Rational {
  let [from, to] = [rational(low, denominator), rational(high, denominator)];
  let [p, q, pBefore, qBefore] = [1n, 0n, 0n, 1n];
  for (;;) {
    const whole = floorDivide(to.numerator, to.denominator);
    [p, q, pBefore, qBefore] = [whole * p + pBefore, whole * q + qBefore, p, q];
    if (whole * from.denominator >= from.numerator) return rational(p, q);
    [from, to] = [to, from].map((end) => rational(end.denominator, end.numerator - whole * end.denominator));
  }
}
