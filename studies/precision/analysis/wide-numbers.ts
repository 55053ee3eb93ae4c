import { type Decimal, decimalContext, decimalSum, toDecimal } from "../../../oracles/arithmetic/decimal.js";
import type { Rational } from "../../../oracles/arithmetic/rational.js";
import type { Solution } from "../algorithms/solution.js";

/**
 * The analysis needs a wide range of exponents, but few digits: it takes differences of values exactly, and
 * then only multiplies them and adds terms of one sign, or needs a sum only relative to its largest term.
 */
export const Wide = decimalContext(28);

export function widen(x: Rational): Decimal {
  return toDecimal(Wide, x);
}

/** |x|, cut down from a longer format. */
export function wideAbsolute(x: Decimal): Decimal {
  return new Wide(x).toSignificantDigits(Wide.precision).abs();
}

export function total(terms: readonly Decimal[]): Decimal {
  return decimalSum(Wide, terms);
}

/** Σ |x_k y_k| over the entries of x. */
export function absoluteDot(x: readonly Decimal[], y: readonly Decimal[]): Decimal {
  return total(x.map((entry, k) => entry.times(y[k]).abs()));
}

/** log₁₀ |x| for any exponent, and −∞ for zero. */
export function logarithm(x: Decimal): number {
  return x.e + Math.log10(Math.abs(Number(x.toExponential(16).split("e")[0])));
}

/** Six digits, as a string, since it may pass the range of a double. */
export function print(x: Decimal): string {
  return x.toSignificantDigits(6).toString();
}

export function printAll({ values, weights }: Solution<Decimal>): Solution<string> {
  return { values: values.map(print), weights: weights.map(print) };
}
