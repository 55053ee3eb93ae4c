// AssemblyScript. The O(N) parts of a Householder reflection in a vector u. It subtracts v w* + w v* from a
// Hermitian matrix A, where v = u and w comes from p = A u.
import { sumOfLanes, sumOfProducts } from "./lanes";
import { IMAGINARY, P, PAIR, U, V, W } from "./vectors";

/** Beside a norm near 1, a vector with a smaller squared length counts as zero. */
const NEGLIGIBLE_SQUARE: f64 = 1e-200;

/** The real part of the inner product of u and the vector at `offset`, over the pairs before `end`. */
export function innerProduct(vectors: usize, end: usize, offset: usize): f64 {
  let sum = f64x2.splat(0);
  for (let at = vectors; at < end; at += PAIR) {
    const re = v128.load(at + offset);
    const im = v128.load(at + offset, IMAGINARY);
    sum = f64x2.add(sum, sumOfProducts(v128.load(at, U), re, v128.load(at, U + IMAGINARY), im));
  }
  return sumOfLanes(sum);
}

/** Turns the vector in u into its reflector, by adding its length to its last entry in phase. Returns 2/|u|². */
export function formReflector(last: usize, square: f64): f64 {
  if (square < NEGLIGIBLE_SQUARE) return 0;
  const norm = sqrt(square);
  const re = load<f64>(last, U);
  const im = load<f64>(last, U + IMAGINARY);
  const modulus = sqrt(re * re + im * im);
  const hasPhase = modulus > norm * f64.EPSILON * f64.EPSILON;
  store<f64>(last, re + (hasPhase ? (re / modulus) * norm : norm), U);
  store<f64>(last, im + (hasPhase ? (im / modulus) * norm : 0), U + IMAGINARY);
  return 1 / (norm * (norm + modulus));
}

/** Sets v = u and w = τ (p − (τ/2)(u*p) u) for the next pass, and clears p. */
export function queueSubtraction(vectors: usize, end: usize, factor: f64): void {
  const projection = f64x2.splat((factor * innerProduct(vectors, end, P)) / 2);
  for (let at = vectors; at < end; at += IMAGINARY) {
    const u = v128.load(at, U);
    v128.store(at, u, V);
    v128.store(at, f64x2.mul(f64x2.splat(factor), f64x2.sub(v128.load(at, P), f64x2.mul(projection, u))), W);
    v128.store(at, f64x2.splat(0), P);
  }
}
