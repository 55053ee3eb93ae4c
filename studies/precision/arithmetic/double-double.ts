import { fromDouble, nearestDouble } from "../../../oracles/arithmetic/double.js";
import { add, type Rational, subtract } from "../../../oracles/arithmetic/rational.js";
import { DoubleDouble } from "../../../src/arithmetic/double-double.js";
import type { Arithmetic } from "./arithmetic.js";
import { float64 } from "./binary.js";

const constant = (x: number) => new DoubleDouble(x, 0, 0);

function round(x: Rational): DoubleDouble {
  const high = nearestDouble(x);
  return new DoubleDouble(high, Number.isFinite(high) ? nearestDouble(subtract(x, fromDouble(high))) : 0, 0);
}

/** Word by word, so that the error is small relative to the result even where the terms cancel. */
function sum(x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  return x.plus(constant(y.high)).plus(constant(y.low)).midpoint();
}

function divide(x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  return y.containsZero() ? constant(Number.NaN) : x.over(y).midpoint();
}

/** One Newton step doubles the digits of the float64 root. */
function squareRoot(x: DoubleDouble): DoubleDouble {
  const rough = constant(Math.sqrt(x.high));
  return x.high > 0 ? divide(x, rough).plus(rough).times(constant(0.5)).midpoint() : rough;
}

/** A pair of doubles holds 106 bits, but its operations are not correctly rounded and lose about two. */
const bits = 104;

/** The estimator's own double-double numbers, without the error radius that they carry there. */
export const doubleDouble: Arithmetic<DoubleDouble> = {
  round,
  exact: (x) => add(fromDouble(x.high), fromDouble(x.low)),
  constant,
  add: sum,
  subtract: (x, y) => sum(x, y.negated()),
  multiply: (x, y) => x.times(y).midpoint(),
  divide,
  squareRoot,
  negate: (x) => x.negated(),
  absolute: (x) => x.magnitude(),
  less: (x, y) => x.high < y.high || (x.high === y.high && x.low < y.low),
  isFinite: (x) => Number.isFinite(x.high + x.low),
  unitRoundoff: constant(2 ** -bits),
  digits: bits * Math.log10(2),
  // A product splits its factors by multiplying them by 2²⁷ + 1.
  range: { ...float64.range, overflow: float64.range.overflow - 28 * Math.log10(2) },
};
