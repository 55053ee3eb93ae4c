import { nearestDouble } from "../arithmetic/double.js";
import { absolute, shift } from "../arithmetic/integer.js";
import { dyadic, multiply, type Rational } from "../arithmetic/rational.js";
import { degreeOf, leading, type Polynomial, splitOffZeros } from "./polynomial.js";
import { guessRoots } from "./root-guesses.js";

export interface ComplexRoot {
  re: number;
  im: number;
}

/** A Gaussian integer: a point of the plane in units of the grid. */
interface Point {
  re: bigint;
  im: bigint;
}

/** Bits of the grid below the smallest root, and the relative size in bits of a correction that is negligible. */
const GRID_BITS = 128;
const ACCURACY_BITS = 64n;

const times = (a: Point, b: Point): Point => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});
const size = (z: Point): bigint => absolute(z.re) + absolute(z.im);

/**
 * All roots of p, times `unit`, as doubles, by real and then imaginary part. Weierstrass's iteration evaluates p
 * exactly, so clusters and repeated roots only slow it down. The roots lie within degree·|correction| of its points.
 */
export function complexRoots(p: Polynomial, unit: Rational): ComplexRoot[] {
  const { zeros, rest } = splitOffZeros(p);
  const guesses = guessRoots(rest);
  const sizes = guesses.map(({ re, im, exponent }) => Math.floor(Math.log2(Math.hypot(re, im))) + exponent);
  const grid = Math.min(...sizes, GRID_BITS) - GRID_BITS;
  const points = guesses.map(({ re, im, exponent }, i) => {
    const onGrid = (x: number) =>
      shift(BigInt(Math.round(x * 2 ** (60 + exponent - sizes[i]))), sizes[i] - 60 - grid);
    // Distinct nudges part guesses that coincide, and free them from the real axis.
    return { re: onGrid(re), im: onGrid(im) + shift(BigInt(i + 1), sizes[i] - 56 - grid) };
  });
  const scaled = rest.map((coefficient, k) => shift(coefficient, -grid * (degreeOf(rest) - k)));
  for (let moving = true; moving; ) moving = points.map((z) => correct(scaled, points, z)).includes(true);

  const toDouble = (part: bigint, z: Point) =>
    absolute(part) << (ACCURACY_BITS - 8n) < size(z) ? 0 : nearestDouble(multiply(dyadic(part, grid), unit));
  const roots = points.map((z) => ({ re: toDouble(z.re, z), im: toDouble(z.im, z) }));
  for (let i = 0; i < zeros; i++) roots.push({ re: 0, im: 0 });
  return roots.sort((a, b) => a.re - b.re || a.im - b.im);
}

/** Moves z by p(z)/(p_L Π(z − other)), and says whether the move mattered. */
function correct(p: Polynomial, points: Point[], z: Point): boolean {
  let value: Point = { re: leading(p), im: 0n };
  let slope = value;
  for (let k = degreeOf(p) - 1; k >= 0; k--) {
    value = times(value, z);
    value.re += p[k];
  }
  for (const other of points) {
    const difference = { re: z.re - other.re, im: z.im - other.im };
    if (other !== z) slope = times(slope, size(difference) === 0n ? { re: 1n, im: 0n } : difference);
  }
  const { re, im } = times(value, { re: slope.re, im: -slope.im });
  const norm = slope.re * slope.re + slope.im * slope.im;
  const move = { re: re / norm, im: im / norm };
  z.re -= move.re;
  z.im -= move.im;
  return size(move) << ACCURACY_BITS > size(z);
}
