import { UNIT_ROUNDOFF } from "./float64.js";

/**
 * A real number known to lie within a radius of a midpoint. Each operation returns a ball that contains
 * every possible result, so a formula written on balls carries its own error bound.
 * The operands of an operation come from one `Arithmetic`.
 */
export interface Ball {
  plus(other: Ball): Ball;
  minus(other: Ball): Ball;
  times(other: Ball): Ball;
  /** Undecided when `other` contains zero. */
  over(other: Ball): Ball;
  negated(): Ball;
  /** The same ball, mirrored if its midpoint is negative. */
  magnitude(): Ball;
  /** The midpoint, as a ball of radius zero. */
  midpoint(): Ball;
  /** This ball, its radius increased by the largest magnitude in `margin`. */
  widened(margin: Ball): Ball;
  /** √|midpoint| to about 15 digits, with radius zero: for iterations, not for bounds. */
  roughSquareRoot(): Ball;
  /** True only if every number in `other` is in this ball. */
  contains(other: Ball): boolean;
  /** False only if zero is not in this ball. */
  containsZero(): boolean;
  /** An upper bound on radius/|midpoint|, which is 0 for every exact ball. */
  relativeRadius(): number;
  /** midpoint·2^exponent, rounded to a double. */
  toNumber(exponent?: number): number;
}

/** A working precision. */
export interface Arithmetic {
  readonly name: "double-double" | "multiprecision";
  readonly bits: number;
  /** The ball of x·2^exponent. */
  of(x: number, exponent?: number): Ball;
}

/** Thrown when the balls are too wide to go on. `withRisingPrecision` catches it and starts again. */
export const UNDECIDED = new Error("the working precision is too low");

/** The sign of every number in the ball, or undecided. */
export function sign(ball: Ball): number {
  if (ball.containsZero()) {
    if (ball.relativeRadius() === 0) return 0;
    throw UNDECIDED;
  }
  // Dividing first keeps the sign of a number that would underflow.
  return Math.sign(ball.toNumber() || ball.over(ball.magnitude()).toNumber());
}

/** A double, and a bound on its distance from the true number. */
export interface Rounded {
  value: number;
  error: number;
  /** The sign of the true number, which `value` loses if it underflows. */
  sign: number;
}

/** The largest relative radius of a ball that is as good as a double. */
const WIDEST_ROUNDED = 8 * UNIT_ROUNDOFF;

/** Rounds ball·2^exponent to a double. Undecided unless the ball is about as narrow as that rounding. */
export function round(ball: Ball, exponent = 0): Rounded {
  const relativeRadius = ball.relativeRadius();
  if (!(relativeRadius <= WIDEST_ROUNDED)) throw UNDECIDED;
  const trueSign = sign(ball);
  if (trueSign === 0) return { value: 0, error: 0, sign: 0 };
  const value = ball.toNumber(exponent);
  const error = Math.abs(value) * (relativeRadius + 2 * UNIT_ROUNDOFF) + 2 * Number.MIN_VALUE;
  return { value, error, sign: trueSign };
}

/** False for a number that overflowed, or underflowed to zero. */
export function isRepresentable({ value, sign }: Rounded): boolean {
  return Number.isFinite(value) && Math.sign(value) === sign;
}

/** Σ term(i) over from ≤ i < to, added to `start`. */
export function accumulate(start: Ball, from: number, to: number, term: (i: number) => Ball): Ball {
  let total = start;
  for (let i = from; i < to; i++) total = total.plus(term(i));
  return total;
}
