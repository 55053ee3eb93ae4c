import { type Arithmetic, type Ball, UNDECIDED } from "./ball.js";
import { binaryExponent, timesPowerOfTwo } from "./float64.js";

/** Covers the roundings of two conversions to doubles and of their quotient. */
const QUOTIENT_SLACK = 1 + 4 * Number.EPSILON;

const abs = (n: bigint) => (n < 0n ? -n : n);

/** The number of bits in |n|, or up to three more. */
function bitLength(n: bigint): number {
  const rounded = Number(n);
  return Number.isFinite(rounded) ? binaryExponent(rounded) : 4 * abs(n).toString(16).length;
}

/** n·2^exponent as a double, though n itself may be too long for one. */
function toDouble(n: bigint, exponent: number): number {
  const excess = Math.max(0, bitLength(n) - 128);
  return timesPowerOfTwo(Number(n >> BigInt(excess)), exponent + excess);
}

/**
 * The ball (centre ± radius)·2^exponent, in BigInt. A result that fits in `bits` bits stays exact, so with
 * enough bits a formula whose divisions leave no remainder can tell zero from non-zero.
 */
export class Multiprecision implements Ball {
  constructor(
    readonly centre: bigint,
    readonly radius: bigint,
    readonly exponent: number,
    readonly bits: number,
  ) {}

  private rounded(centre: bigint, radius: bigint, exponent: number): Multiprecision {
    const excess = Math.max(bitLength(centre), bitLength(radius)) - this.bits;
    if (excess <= 0) return new Multiprecision(centre, radius, exponent, this.bits);
    const shift = BigInt(excess);
    const kept = centre >> shift;
    const exact = radius === 0n && kept << shift === centre;
    return new Multiprecision(kept, exact ? 0n : (radius >> shift) + 2n, exponent + excess, this.bits);
  }

  plus(other: Multiprecision): Multiprecision {
    if (this.exponent < other.exponent) return other.plus(this);
    const shift = BigInt(this.exponent - other.exponent);
    const centre = (this.centre << shift) + other.centre;
    return this.rounded(centre, (this.radius << shift) + other.radius, other.exponent);
  }

  minus(other: Multiprecision): Multiprecision {
    return this.plus(other.negated());
  }

  times(other: Multiprecision): Multiprecision {
    const radius = abs(this.centre) * other.radius + this.radius * (abs(other.centre) + other.radius);
    return this.rounded(this.centre * other.centre, radius, this.exponent + other.exponent);
  }

  over(other: Multiprecision): Multiprecision {
    if (other.containsZero()) throw UNDECIDED;
    const extra = Math.max(0, this.bits + 8 + bitLength(other.centre) - bitLength(this.centre));
    const dividend = this.centre << BigInt(extra);
    const quotient = dividend / other.centre;
    const exact = this.radius === 0n && other.radius === 0n && quotient * other.centre === dividend;
    const spread = (this.radius << BigInt(extra)) + (abs(quotient) + 1n) * other.radius;
    const radius = exact ? 0n : spread / (abs(other.centre) - other.radius) + 2n;
    return this.rounded(quotient, radius, this.exponent - other.exponent - extra);
  }

  negated(): Multiprecision {
    return new Multiprecision(-this.centre, this.radius, this.exponent, this.bits);
  }

  magnitude(): Multiprecision {
    return this.centre < 0n ? this.negated() : this;
  }

  midpoint(): Multiprecision {
    return new Multiprecision(this.centre, 0n, this.centre === 0n ? 0 : this.exponent, this.bits);
  }

  widened(margin: Multiprecision): Multiprecision {
    return this.plus(new Multiprecision(0n, abs(margin.centre) + margin.radius, margin.exponent, this.bits));
  }

  roughSquareRoot(): Multiprecision {
    const half = (this.exponent + bitLength(this.centre)) >> 1;
    return fromDouble(Math.sqrt(Math.abs(this.toNumber(-2 * half))), half, this.bits);
  }

  contains(other: Multiprecision): boolean {
    const { centre, radius, exponent } = other.minus(this.midpoint());
    const shift = BigInt(exponent - this.exponent);
    const distance = abs(centre) + radius;
    return shift > 0n ? distance << shift <= this.radius : distance <= this.radius << -shift;
  }

  containsZero(): boolean {
    return abs(this.centre) <= this.radius;
  }

  relativeRadius(): number {
    if (this.radius === 0n) return 0;
    const size = bitLength(this.centre);
    const ratio = toDouble(this.radius, -size) / toDouble(abs(this.centre), -size);
    return ratio * QUOTIENT_SLACK + Number.MIN_VALUE;
  }

  toNumber(exponent = 0): number {
    return toDouble(this.centre, this.exponent + exponent);
  }
}

function fromDouble(x: number, exponent: number, bits: number): Multiprecision {
  const unit = Number.isSafeInteger(x) ? 0 : binaryExponent(x) - 53;
  return new Multiprecision(BigInt(timesPowerOfTwo(x, -unit)), 0n, x === 0 ? 0 : exponent + unit, bits);
}

export function multiprecision(bits: number): Arithmetic {
  return { name: "multiprecision", bits, of: (x, exponent = 0) => fromDouble(x, exponent, bits) };
}
