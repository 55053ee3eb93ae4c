import type { Rational } from "../../../oracles/arithmetic/rational.js";

/** A number format with its rounded operations. An algorithm written against this really runs in that format. */
export interface Arithmetic<Real> {
  /** The nearest number of the format, which may be infinite. */
  round(x: Rational): Real;
  /** The exact value of a finite number. */
  exact(x: Real): Rational;
  /** For the small constants of an algorithm, which every format holds. */
  constant(x: number): Real;
  add(x: Real, y: Real): Real;
  subtract(x: Real, y: Real): Real;
  multiply(x: Real, y: Real): Real;
  divide(x: Real, y: Real): Real;
  squareRoot(x: Real): Real;
  negate(x: Real): Real;
  absolute(x: Real): Real;
  /** x < y, which is false if either is NaN. */
  less(x: Real, y: Real): boolean;
  isFinite(x: Real): boolean;
  /** u, the largest relative error of one operation. */
  readonly unitRoundoff: Real;
  /** −log₁₀ u. */
  readonly digits: number;
  /** log₁₀ of the largest safe number, and of the absolute error of an operation that underflows. */
  readonly range: { readonly overflow: number; readonly underflow: number };
}
