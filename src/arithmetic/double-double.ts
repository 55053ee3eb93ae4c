import { type Arithmetic, type Ball, UNDECIDED } from "./ball.js";
import { productError, sumError, timesPowerOfTwo, UNDERFLOW_ALLOWANCE, UNIT_ROUNDOFF } from "./float64.js";

/**
 * Bounds the rounding of one operation below, relative to |a| + |b| for a sum and to the result otherwise.
 * Counting their roundings gives 3u² for a sum, 8u² for a product and 15u² for a quotient.
 */
export const DOUBLE_DOUBLE_ROUNDOFF = 16 * UNIT_ROUNDOFF * UNIT_ROUNDOFF;

/** Makes up for the roundings in computing a radius, and for the low words that it leaves out. */
const ROUND_UP = 1 + 16 * UNIT_ROUNDOFF;

/** A ball whose midpoint is high + low, about 32 digits. Overflow gives NaN, which decides nothing. */
export class DoubleDouble implements Ball {
  constructor(
    readonly high: number,
    readonly low: number,
    readonly radius: number,
  ) {}

  /** The ball around a + b, where the operation that led here erred by at most `error`. */
  static around(a: number, b: number, error: number): DoubleDouble {
    const high = a + b;
    return new DoubleDouble(high, sumError(a, b, high), error * ROUND_UP + UNDERFLOW_ALLOWANCE);
  }

  plus(other: DoubleDouble): DoubleDouble {
    const sum = this.high + other.high;
    const rest = sumError(this.high, other.high, sum) + (this.low + other.low);
    const rounding = DOUBLE_DOUBLE_ROUNDOFF * (Math.abs(this.high) + Math.abs(other.high));
    return DoubleDouble.around(sum, rest, this.radius + other.radius + rounding);
  }

  minus(other: DoubleDouble): DoubleDouble {
    return this.plus(other.negated());
  }

  times(other: DoubleDouble): DoubleDouble {
    const product = this.high * other.high;
    const rest =
      productError(this.high, other.high, product) + (this.high * other.low + this.low * other.high);
    const spread = Math.abs(this.high) * other.radius + this.radius * (Math.abs(other.high) + other.radius);
    return DoubleDouble.around(product, rest, spread + DOUBLE_DOUBLE_ROUNDOFF * Math.abs(product));
  }

  over(other: DoubleDouble): DoubleDouble {
    if (other.containsZero()) throw UNDECIDED;
    const quotient = this.high / other.high;
    const product = quotient * other.high;
    const remainder =
      this.high - product - productError(quotient, other.high, product) + (this.low - quotient * other.low);
    const size = Math.abs(quotient);
    const spread =
      (this.radius + size * other.radius + UNDERFLOW_ALLOWANCE) / (Math.abs(other.high) - other.radius);
    return DoubleDouble.around(quotient, remainder / other.high, spread + DOUBLE_DOUBLE_ROUNDOFF * size);
  }

  negated(): DoubleDouble {
    return new DoubleDouble(-this.high, -this.low, this.radius);
  }

  magnitude(): DoubleDouble {
    return this.high < 0 ? this.negated() : this;
  }

  midpoint(): DoubleDouble {
    return new DoubleDouble(this.high, this.low, 0);
  }

  widened(margin: DoubleDouble): DoubleDouble {
    return DoubleDouble.around(this.high, this.low, this.radius + Math.abs(margin.high) + margin.radius);
  }

  roughSquareRoot(): DoubleDouble {
    return new DoubleDouble(Math.sqrt(Math.abs(this.high)), 0, 0);
  }

  contains(other: DoubleDouble): boolean {
    const offset = other.minus(this.midpoint());
    return (Math.abs(offset.high) + offset.radius) * ROUND_UP < this.radius;
  }

  /** Errs towards true by a factor of two, so that |high| − radius never cancels. */
  containsZero(): boolean {
    return !(Math.abs(this.high) > 2 * this.radius);
  }

  relativeRadius(): number {
    return this.high === 0 && this.radius === 0 ? 0 : (this.radius / Math.abs(this.high)) * ROUND_UP;
  }

  toNumber(exponent = 0): number {
    return timesPowerOfTwo(this.high, exponent);
  }
}

export const doubleDouble: Arithmetic = {
  name: "double-double",
  bits: 106,
  of(x, exponent = 0) {
    const high = timesPowerOfTwo(x, exponent);
    if (!Number.isFinite(high)) throw UNDECIDED;
    return new DoubleDouble(
      high,
      0,
      x !== 0 && Math.abs(high) < UNDERFLOW_ALLOWANCE ? UNDERFLOW_ALLOWANCE : 0,
    );
  },
};
