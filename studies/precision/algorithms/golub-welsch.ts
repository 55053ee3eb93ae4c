import type { Arithmetic } from "../arithmetic/arithmetic.js";
import { type Failure, hankel, type Solution } from "./solution.js";
import { diagonalize, type Tridiagonal } from "./tridiagonal-qr.js";

/** The first L rows of R, where RᵀR is the Hankel matrix of order L + 1. They do not depend on γ_{2L}. */
function choleskyRows<Real>(arithmetic: Arithmetic<Real>, moments: readonly Real[]): Real[][] | undefined {
  const { subtract, multiply, divide, squareRoot, less, constant } = arithmetic;
  const rows = hankel(moments, moments.length / 2 + 1);
  for (const [i, row] of rows.entries()) {
    for (let j = i; j < row.length; j++) {
      for (let k = 0; k < i; k++) row[j] = subtract(row[j], multiply(rows[k][i], rows[k][j]));
    }
    if (!less(constant(0), row[i])) return undefined;
    row[i] = squareRoot(row[i]);
    for (let j = i + 1; j < row.length; j++) row[j] = divide(row[j], row[i]);
  }
  return rows;
}

/** The recurrence of the orthogonal polynomials: α_k = s_k − s_{k−1} with s_k = r_{k,k+1}/r_kk, β_k = r_{k+1,k+1}/r_kk. */
export function jacobiMatrix<Real>(
  arithmetic: Arithmetic<Real>,
  moments: readonly Real[],
): Tridiagonal<Real> | undefined {
  const { subtract, divide } = arithmetic;
  const rows = choleskyRows(arithmetic, moments);
  if (!rows) return undefined;
  const sums = rows.map((row, k) => divide(row[k + 1], row[k]));
  return {
    diagonal: sums.map((sum, k) => (k === 0 ? sum : subtract(sum, sums[k - 1]))),
    offDiagonal: rows.slice(1).map((row, k) => divide(row[k + 1], rows[k][k])),
  };
}

/** The values are the Jacobi matrix's eigenvalues, and the weights γ₀ times the squared first components. */
export function golubWelsch<Real>(
  arithmetic: Arithmetic<Real>,
  moments: readonly Real[],
): Solution<Real> | Failure {
  const { multiply } = arithmetic;
  const matrix = jacobiMatrix(arithmetic, moments);
  if (!matrix) return "not-positive-definite";
  const spectrum = diagonalize(arithmetic, matrix);
  if (!spectrum) return "no-convergence";
  return {
    values: spectrum.eigenvalues,
    weights: spectrum.firstComponents.map((component) =>
      multiply(moments[0], multiply(component, component)),
    ),
  };
}
