import { type Decimal, decimalContext, fromDecimal, toDecimal } from "../../../oracles/arithmetic/decimal.js";
import type { Arithmetic } from "./arithmetic.js";

export const unboundedRange = { overflow: Number.POSITIVE_INFINITY, underflow: Number.NEGATIVE_INFINITY };

/** −log₁₀ u for a given number of decimal digits, where u = ½·10^(1 − digits). */
export function decimalAccuracy(digits: number): number {
  return digits - Math.log10(5);
}

/** Floating point with `digits` significant decimal digits, and an exponent that no study can exhaust. */
export function decimalArithmetic(digits: number): Arithmetic<Decimal> {
  const Context = decimalContext(digits);
  return {
    round: (x) => toDecimal(Context, x),
    exact: fromDecimal,
    constant: (x) => new Context(x).toSignificantDigits(digits),
    add: (x, y) => x.plus(y),
    subtract: (x, y) => x.minus(y),
    multiply: (x, y) => x.times(y),
    divide: (x, y) => x.dividedBy(y),
    squareRoot: (x) => x.squareRoot(),
    negate: (x) => x.negated(),
    absolute: (x) => x.absoluteValue(),
    less: (x, y) => x.lessThan(y),
    isFinite: (x) => x.isFinite(),
    unitRoundoff: new Context(`5e-${digits}`),
    digits: decimalAccuracy(digits),
    range: unboundedRange,
  };
}
