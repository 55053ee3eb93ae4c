import { absolute, bitLength, shift } from "../arithmetic/integer.js";
import { degreeOf, leading, type Polynomial } from "./polynomial.js";

/** A Gaussian integer. */
export interface Gaussian {
  re: bigint;
  im: bigint;
}

/** The complex number (re + i·im)·2^exponent. */
export interface Point extends Gaussian {
  exponent: number;
}

export function times(a: Gaussian, b: Gaussian): Gaussian {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function squaredModulus({ re, im }: Gaussian): bigint {
  return re * re + im * im;
}

/** |re| + |im| */
export function sizeOf({ re, im }: Gaussian): bigint {
  return absolute(re) + absolute(im);
}

/** About log₂ of the modulus. */
export function magnitudeOf(z: Point): number {
  return bitLength(sizeOf(z)) + z.exponent;
}

/** The same point in units of 2^exponent, rounded down. */
export function inUnitsOf(z: Point, exponent: number): Point {
  return { re: shift(z.re, z.exponent - exponent), im: shift(z.im, z.exponent - exponent), exponent };
}

export function complexValueAt(p: Polynomial, z: Gaussian): Gaussian {
  let value = { re: leading(p), im: 0n };
  for (let k = degreeOf(p) - 1; k >= 0; k--) {
    value = times(value, z);
    value.re += p[k];
  }
  return value;
}
