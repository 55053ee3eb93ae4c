import type { HermitianMatrix, Row } from "./hermitian-matrix.js";

/** Adds Σ x x* over `rows` to the lower triangle of `sum`. A short row counts as padded with zeros. */
export function addOuterProducts(sum: HermitianMatrix, rows: readonly Row[]): void {
  const { size, real, imaginary } = sum;
  for (const { real: x, imaginary: y } of rows) {
    for (let i = 0; i < x.length; i++) {
      if (imaginary && y) {
        for (let j = 0; j <= i; j++) {
          real[i * size + j] += x[i] * x[j] + y[i] * y[j];
          imaginary[i * size + j] += y[i] * x[j] - x[i] * y[j];
        }
      } else for (let j = 0; j <= i; j++) real[i * size + j] += x[i] * x[j];
    }
  }
}
