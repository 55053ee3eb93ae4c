/** The rows of a lower triangle. For a symmetric matrix it stands for the whole. */
export type Triangle = number[][];

/** The diagonal is raised by this share, which is more than rounding can take from a pivot. */
const jitter = 1e-13;

/** Σ a_k b_k over the first `length` entries. */
export function dot(a: readonly number[], b: readonly number[], length = a.length): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += a[k] * b[k];
  return sum;
}

/** The factor T with TTᵀ = `matrix`. With the jitter, a singular matrix has one too. */
export function cholesky(matrix: Triangle): Triangle {
  const factor: Triangle = [];
  for (let i = 0; i < matrix.length; i++) {
    const row = matrix[i].slice();
    for (let j = 0; j < i; j++) row[j] = (row[j] - dot(row, factor[j], j)) / factor[j][j];
    row[i] = Math.sqrt(Math.max(0, row[i] - dot(row, row, i)) + jitter * row[i] + 1e-200);
    factor.push(row);
  }
  return factor;
}

/** T⁻¹b. If b has covariance TTᵀ, the result has the identity. */
export function whiten(factor: Triangle, vector: readonly number[]): number[] {
  const result = vector.slice();
  for (let i = 0; i < factor.length; i++) result[i] = (result[i] - dot(factor[i], result, i)) / factor[i][i];
  return result;
}

/** (TTᵀ)⁻¹b. */
export function solve(factor: Triangle, vector: readonly number[]): number[] {
  const result = whiten(factor, vector);
  for (let i = factor.length - 1; i >= 0; i--) {
    const row = factor[i];
    result[i] /= row[i];
    for (let j = 0; j < i; j++) result[j] -= row[j] * result[i];
  }
  return result;
}
