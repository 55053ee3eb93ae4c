import { zeroMatrix } from "../../../src/linear-algebra/hermitian-matrix.js";

/** A Hermitian matrix from `entry(i, j) = [re, im]`, which is called on the lower triangle. */
export function hermitian(size, isComplex, entry) {
  const matrix = zeroMatrix(size, isComplex);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const [re, im = 0] = entry(i, j);
      matrix.real[i * size + j] = matrix.real[j * size + i] = re;
      if (!isComplex || i === j) continue;
      matrix.imaginary[i * size + j] = im;
      matrix.imaginary[j * size + i] = -im;
    }
  }
  return matrix;
}

/**
 * The largest difference between two spectra, in units of what two backward stable solvers may differ by. Each has
 * n steps that perturb the matrix by a few ε‖A‖, and by Weyl's inequality no eigenvalue moves further: 4nε‖A‖.
 */
export function disagreement(actual, expected) {
  if (actual.length !== expected.length) return Number.POSITIVE_INFINITY;
  const norm = Math.max(...Array.from(expected, Math.abs));
  const allowed = 4 * expected.length * Number.EPSILON * norm + Number.MIN_VALUE;
  return Math.max(...Array.from(expected, (value, i) => Math.abs(actual[i] - value))) / allowed;
}
