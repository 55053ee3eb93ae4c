// AssemblyScript. The O(N³) part of Householder's reduction: A ← A − v w* − w v*, then p ← p + A u, in one pass
// over the matrix. reduction-layout.ts describes the memory. In it, a pair of columns takes 128 bytes of
// `vectors`, and 32 bytes of the matrix: two real rows, or the two parts of one complex row.
//
// Each stored entry stands for its mirror image too, except in the 2×2 blocks on the diagonal, which are stored
// whole. So a row's own sum leaves out its last pair of columns, which the mirrored products have covered.
import { addLanesTo, differenceOfProducts, multiplyAdd, sumOfProducts } from "./lanes";

const V: usize = 0;
const W: usize = 16;
const U: usize = 32;
const P: usize = 48;
const IMAGINARY: usize = 64;

/** Two rows at a time, so that each load of v, w, u and p serves both. */
export function updateAndMultiplyReal(matrix: usize, vectors: usize, rows: usize): void {
  for (let own = vectors; own < vectors + rows * 64; own += 128) {
    const v0 = v128.load64_splat(own, V);
    const w0 = v128.load64_splat(own, W);
    const u0 = v128.load64_splat(own, U);
    const v1 = v128.load64_splat(own, V + 8);
    const w1 = v128.load64_splat(own, W + 8);
    const u1 = v128.load64_splat(own, U + 8);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    for (let column = vectors; ; column += 128) {
      const v = v128.load(column, V);
      const w = v128.load(column, W);
      const entry0 = f64x2.sub(v128.load(matrix), sumOfProducts(v0, w, w0, v));
      const entry1 = f64x2.sub(v128.load(matrix, 16), sumOfProducts(v1, w, w1, v));
      v128.store(matrix, entry0);
      v128.store(matrix, entry1, 16);
      v128.store(column, f64x2.add(v128.load(column, P), sumOfProducts(entry0, u0, entry1, u1)), P);
      matrix += 32;
      if (column === own) break;
      const u = v128.load(column, U);
      sum0 = multiplyAdd(sum0, entry0, u);
      sum1 = multiplyAdd(sum1, entry1, u);
    }
    addLanesTo(own + P, sum0);
    addLanesTo(own + P + 8, sum1);
  }
}

/** One row at a time: its six factors and two sums fill the registers that two real rows do. */
export function updateAndMultiplyComplex(matrix: usize, vectors: usize, rows: usize): void {
  for (let row: usize = 0; row < rows; row++) {
    const last = vectors + (row >> 1) * 128;
    const own = last + (row & 1) * 8;
    const vRe = v128.load64_splat(own, V);
    const wRe = v128.load64_splat(own, W);
    const uRe = v128.load64_splat(own, U);
    const vIm = v128.load64_splat(own, V + IMAGINARY);
    const wIm = v128.load64_splat(own, W + IMAGINARY);
    const uIm = v128.load64_splat(own, U + IMAGINARY);
    let sumRe = f64x2.splat(0);
    let sumIm = sumRe;
    for (let column = vectors; ; column += 128) {
      let x = v128.load(column, W);
      let y = v128.load(column, W + IMAGINARY);
      let re = f64x2.sub(v128.load(matrix), sumOfProducts(vRe, x, vIm, y));
      let im = f64x2.sub(v128.load(matrix, 16), differenceOfProducts(vIm, x, vRe, y));
      x = v128.load(column, V);
      y = v128.load(column, V + IMAGINARY);
      re = f64x2.sub(re, sumOfProducts(wRe, x, wIm, y));
      im = f64x2.sub(im, differenceOfProducts(wIm, x, wRe, y));
      v128.store(matrix, re);
      v128.store(matrix, im, 16);
      v128.store(column, f64x2.add(v128.load(column, P), sumOfProducts(re, uRe, im, uIm)), P);
      const mirrored = differenceOfProducts(re, uIm, im, uRe);
      v128.store(column, f64x2.add(v128.load(column, P + IMAGINARY), mirrored), P + IMAGINARY);
      matrix += 32;
      if (column === last) break;
      x = v128.load(column, U);
      y = v128.load(column, U + IMAGINARY);
      sumRe = f64x2.add(sumRe, differenceOfProducts(re, x, im, y));
      sumIm = f64x2.add(sumIm, sumOfProducts(re, y, im, x));
    }
    addLanesTo(own + P, sumRe);
    addLanesTo(own + P + IMAGINARY, sumIm);
  }
}
