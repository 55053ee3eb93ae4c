// AssemblyScript. The O(N³) part of Householder's reduction: A ← A − v w* − w v*, then p ← p + A u, in one pass
// over the matrix. reduction-layout.ts describes the memory. In it, a pair of columns takes 128 bytes of
// `vectors`, and 32 bytes of the matrix: two real rows, or the two parts of one complex row.
//
// Each stored entry stands for its mirror image too, except in the 2×2 blocks on the diagonal, which are stored
// whole. So a row's own sum leaves out its last pair of columns, which the mirrored products have covered.
import { addLanesTo, differenceOfProducts, multiplyAdd, sumOfProducts } from "./lanes";
import { entryAddress, IMAGINARY, P, PAIR, U, V, W } from "./vectors";

/** Two rows at a time, so that each load of v, w, u and p serves both. */
function updateAndMultiplyReal(matrix: usize, vectors: usize, rows: usize, update: bool): void {
  for (let own = vectors; own < vectors + rows * 64; own += PAIR) {
    const v0 = v128.load64_splat(own, V);
    const w0 = v128.load64_splat(own, W);
    const u0 = v128.load64_splat(own, U);
    const v1 = v128.load64_splat(own, V + 8);
    const w1 = v128.load64_splat(own, W + 8);
    const u1 = v128.load64_splat(own, U + 8);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    for (let column = vectors; ; column += PAIR) {
      let entry0 = v128.load(matrix);
      let entry1 = v128.load(matrix, 16);
      if (update) {
        const v = v128.load(column, V);
        const w = v128.load(column, W);
        entry0 = f64x2.sub(entry0, sumOfProducts(v0, w, w0, v));
        entry1 = f64x2.sub(entry1, sumOfProducts(v1, w, w1, v));
        v128.store(matrix, entry0);
        v128.store(matrix, entry1, 16);
      }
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
function updateAndMultiplyComplex(matrix: usize, vectors: usize, rows: usize, update: bool): void {
  for (let row: usize = 0; row < rows; row++) {
    const last = vectors + (row >> 1) * PAIR;
    const own = entryAddress(vectors, row);
    const vRe = v128.load64_splat(own, V);
    const wRe = v128.load64_splat(own, W);
    const uRe = v128.load64_splat(own, U);
    const vIm = v128.load64_splat(own, V + IMAGINARY);
    const wIm = v128.load64_splat(own, W + IMAGINARY);
    const uIm = v128.load64_splat(own, U + IMAGINARY);
    let sumRe = f64x2.splat(0);
    let sumIm = sumRe;
    for (let column = vectors; ; column += PAIR) {
      let re = v128.load(matrix);
      let im = v128.load(matrix, 16);
      if (update) {
        let x = v128.load(column, W);
        let y = v128.load(column, W + IMAGINARY);
        re = f64x2.sub(re, sumOfProducts(vRe, x, vIm, y));
        im = f64x2.sub(im, differenceOfProducts(vIm, x, vRe, y));
        x = v128.load(column, V);
        y = v128.load(column, V + IMAGINARY);
        re = f64x2.sub(re, sumOfProducts(wRe, x, wIm, y));
        im = f64x2.sub(im, differenceOfProducts(wIm, x, wRe, y));
        v128.store(matrix, re);
        v128.store(matrix, im, 16);
      }
      v128.store(column, f64x2.add(v128.load(column, P), sumOfProducts(re, uRe, im, uIm)), P);
      const mirrored = differenceOfProducts(re, uIm, im, uRe);
      v128.store(column, f64x2.add(v128.load(column, P + IMAGINARY), mirrored), P + IMAGINARY);
      matrix += 32;
      if (column === last) break;
      const x = v128.load(column, U);
      const y = v128.load(column, U + IMAGINARY);
      sumRe = f64x2.add(sumRe, differenceOfProducts(re, x, im, y));
      sumIm = f64x2.add(sumIm, sumOfProducts(re, y, im, x));
    }
    addLanesTo(own + P, sumRe);
    addLanesTo(own + P + IMAGINARY, sumIm);
  }
}

/** Works on the leading `rows` rows. Without `update`, it only multiplies. */
export function updateAndMultiply(
  matrix: usize,
  vectors: usize,
  rows: usize,
  isComplex: bool,
  update: bool,
): void {
  if (isComplex) updateAndMultiplyComplex(matrix, vectors, rows, update);
  else updateAndMultiplyReal(matrix, vectors, rows, update);
}
