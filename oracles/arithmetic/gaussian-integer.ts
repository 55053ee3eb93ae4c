import { bitLength, shift } from "./integer.js";

/** A complex number with whole parts. */
export class GaussianInteger {
  readonly re: bigint;
  readonly im: bigint;

  constructor(re: bigint, im = 0n) {
    this.re = re;
    this.im = im;
  }

  plus(other: GaussianInteger): GaussianInteger {
    return new GaussianInteger(this.re + other.re, this.im + other.im);
  }

  minus(other: GaussianInteger): GaussianInteger {
    return new GaussianInteger(this.re - other.re, this.im - other.im);
  }

  times(other: GaussianInteger | bigint): GaussianInteger {
    return typeof other === "bigint"
      ? new GaussianInteger(this.re * other, this.im * other)
      : new GaussianInteger(this.re * other.re - this.im * other.im, this.re * other.im + this.im * other.re);
  }

  /** The quotient by a non-zero number, each part rounded towards zero. */
  dividedBy(other: GaussianInteger): GaussianInteger {
    const { re, im } = this.times(other.conjugate());
    const norm = other.squaredModulus();
    return new GaussianInteger(re / norm, im / norm);
  }

  /** The product with 2^bits, each part rounded down. `bits` may be negative. */
  shifted(bits: number): GaussianInteger {
    return new GaussianInteger(shift(this.re, bits), shift(this.im, bits));
  }

  conjugate(): GaussianInteger {
    return new GaussianInteger(this.re, -this.im);
  }

  squaredModulus(): bigint {
    return this.re * this.re + this.im * this.im;
  }

  /** The b with 2^(b − 1) ≤ |z| < 2^(b + ½); 0 for 0. */
  bitLength(): number {
    return Math.max(bitLength(this.re), bitLength(this.im));
  }
}
