import { greatestCommonDivisor, signOf } from "./integer.js";

/** A fraction with a positive denominator. It is not kept reduced: a gcd at every step is what makes fractions slow. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  const [top, bottom] = [BigInt(numerator), BigInt(denominator)];
  if (bottom === 0n) throw new RangeError("Division by zero");
  return bottom > 0n ? { numerator: top, denominator: bottom } : { numerator: -top, denominator: -bottom };
}

export const ZERO = rational(0n);
export const ONE = rational(1n);

/** mantissa·2^exponent */
export function dyadic(mantissa: bigint, exponent: number): Rational {
  return exponent >= 0
    ? { numerator: mantissa << BigInt(exponent), denominator: 1n }
    : { numerator: mantissa, denominator: 1n << BigInt(-exponent) };
}

export function add(a: Rational, b: Rational): Rational {
  if (a.denominator === b.denominator) {
    return { numerator: a.numerator + b.numerator, denominator: a.denominator };
  }
  const [fine, coarse] = a.denominator > b.denominator ? [a, b] : [b, a];
  // Doubles and decimals nest in this way, so their sums stay short without a gcd.
  if (fine.denominator % coarse.denominator === 0n) {
    const numerator = fine.numerator + coarse.numerator * (fine.denominator / coarse.denominator);
    return { numerator, denominator: fine.denominator };
  }
  return {
    numerator: a.numerator * b.denominator + b.numerator * a.denominator,
    denominator: a.denominator * b.denominator,
  };
}

export function negate(x: Rational): Rational {
  return { numerator: -x.numerator, denominator: x.denominator };
}

export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

export function multiply(a: Rational, b: Rational): Rational {
  return { numerator: a.numerator * b.numerator, denominator: a.denominator * b.denominator };
}

export function divide(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.denominator, a.denominator * b.numerator);
}

/** x^exponent for a whole exponent ≥ 0. */
export function power(x: Rational, exponent: number): Rational {
  return { numerator: x.numerator ** BigInt(exponent), denominator: x.denominator ** BigInt(exponent) };
}

export function sum(terms: readonly Rational[]): Rational {
  return terms.reduce(add, ZERO);
}

export function sign(x: Rational): number {
  return signOf(x.numerator);
}

/** The sign of a − b. */
export function compare(a: Rational, b: Rational): number {
  return signOf(a.numerator * b.denominator - b.numerator * a.denominator);
}

export function lowestTerms(x: Rational): Rational {
  const divisor = greatestCommonDivisor(x.numerator, x.denominator);
  return { numerator: x.numerator / divisor, denominator: x.denominator / divisor };
}

/** Fractions written over one denominator, so that the work on them is in integers. */
export interface CommonFractions {
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

/** `watch` sees the denominator as it grows, and may throw. */
export function overCommonDenominator(
  fractions: readonly Rational[],
  watch?: (denominator: bigint) => void,
): CommonFractions {
  let denominator = 1n;
  for (const fraction of fractions) {
    denominator *= fraction.denominator / greatestCommonDivisor(denominator, fraction.denominator);
    watch?.(denominator);
  }
  return { numerators: fractions.map((x) => x.numerator * (denominator / x.denominator)), denominator };
}
