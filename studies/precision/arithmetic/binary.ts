import { fromDouble, nearestDouble } from "../../../oracles/arithmetic/double.js";
import { compare, type Rational } from "../../../oracles/arithmetic/rational.js";
import type { Arithmetic } from "./arithmetic.js";

/**
 * An IEEE 754 format no wider than a double. Rounding a double's result again to float32 is the correctly
 * rounded float32 operation, because 53 ≥ 2·24 + 2.
 */
function binaryFormat(
  bits: number,
  largestExponent: number,
  narrow: (x: number) => number,
): Arithmetic<number> {
  return {
    round: (x) => roundOnce(x, narrow),
    exact: fromDouble,
    constant: narrow,
    add: (x, y) => narrow(x + y),
    subtract: (x, y) => narrow(x - y),
    multiply: (x, y) => narrow(x * y),
    divide: (x, y) => narrow(x / y),
    squareRoot: (x) => narrow(Math.sqrt(x)),
    negate: (x) => -x,
    absolute: Math.abs,
    less: (x, y) => x < y,
    isFinite: Number.isFinite,
    unitRoundoff: 2 ** -bits,
    digits: bits * Math.log10(2),
    range: {
      overflow: largestExponent * Math.log10(2),
      underflow: (2 - largestExponent - bits) * Math.log10(2),
    },
  };
}

/** A fraction close to the middle of two float32 numbers would round twice on its way through a double. */
function roundOnce(x: Rational, narrow: (x: number) => number): number {
  const wide = nearestDouble(x);
  if (narrow(wide) === wide) return wide;
  const [low, high] = [wide * (1 - 2 ** -40), wide * (1 + 2 ** -40)].map(narrow).sort((a, b) => a - b);
  const side = wide === (low + high) / 2 ? compare(x, fromDouble(wide)) : 0;
  return side === 0 ? narrow(wide) : side < 0 ? low : high;
}

export const float32 = binaryFormat(24, 128, Math.fround);
export const float64 = binaryFormat(53, 1024, (x) => x);
