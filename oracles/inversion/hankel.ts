import type { Polynomial } from "../polynomials/polynomial.js";

/**
 * A multiple of the paper's Q(X) = X^L + Σ s_k X^k, where Γs = −b, for integer moments γ₀…γ_{2L−1}.
 * Undefined exactly when Γ is singular. Bareiss's elimination divides exactly, so all entries stay integers.
 */
export function hankelPolynomial(moments: readonly bigint[]): Polynomial | undefined {
  const size = moments.length / 2;
  const rows = Array.from({ length: size }, (_, i) => moments.slice(i, i + size + 1));
  let minor = 1n;
  for (let k = 0; k < size; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (pivot < 0) return undefined;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j <= size; j++) {
        const cross = row[j] * rows[k][k] - row[k] * rows[k][j];
        row[j] = k === 0 ? cross : cross / minor;
      }
    }
    minor = rows[k][k];
  }
  // By Cramer's rule, ±det Γ · s is a vector of integers. The last pivot is ±det Γ, so its row needs no division.
  const coefficients = new Array<bigint>(size + 1).fill(minor);
  coefficients[size - 1] = -rows[size - 1][size];
  for (let i = size - 2; i >= 0; i--) {
    let total = 0n;
    for (let j = i + 1; j <= size; j++) total += rows[i][j] * coefficients[j];
    coefficients[i] = -total / rows[i][i];
  }
  return coefficients;
}
