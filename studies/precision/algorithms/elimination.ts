import type { Arithmetic } from "../arithmetic/arithmetic.js";

/** PA = LU. */
export interface Factors<Real> {
  /** U on and above the diagonal, and L below it. */
  readonly entries: Real[][];
  /** The row of A that became each row of PA. */
  readonly order: number[];
}

/** Gaussian elimination with partial pivoting, as in LAPACK. Undefined if a pivot is zero. */
export function factorize<Real>(
  arithmetic: Arithmetic<Real>,
  matrix: readonly (readonly Real[])[],
): Factors<Real> | undefined {
  const { subtract, multiply, divide, absolute, less, constant } = arithmetic;
  const entries = matrix.map((row) => [...row]);
  const order = [...matrix.keys()];
  for (let k = 0; k < entries.length; k++) {
    let pivot = k;
    for (let i = k + 1; i < entries.length; i++) {
      if (less(absolute(entries[pivot][k]), absolute(entries[i][k]))) pivot = i;
    }
    if (!less(constant(0), absolute(entries[pivot][k]))) return undefined;
    [entries[k], entries[pivot]] = [entries[pivot], entries[k]];
    [order[k], order[pivot]] = [order[pivot], order[k]];
    for (const row of entries.slice(k + 1)) {
      row[k] = divide(row[k], entries[k][k]);
      for (let j = k + 1; j < row.length; j++) row[j] = subtract(row[j], multiply(row[k], entries[k][j]));
    }
  }
  return { entries, order };
}

/** x with Ax = b. Undefined if A is singular to working precision. */
export function solve<Real>(
  arithmetic: Arithmetic<Real>,
  matrix: readonly (readonly Real[])[],
  rightSide: readonly Real[],
): Real[] | undefined {
  const { subtract, multiply, divide } = arithmetic;
  const factors = factorize(arithmetic, matrix);
  if (!factors) return undefined;
  const { entries, order } = factors;
  const x = order.map((row) => rightSide[row]);
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j < i; j++) x[i] = subtract(x[i], multiply(entries[i][j], x[j]));
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < x.length; j++) x[i] = subtract(x[i], multiply(entries[i][j], x[j]));
    x[i] = divide(x[i], entries[i][i]);
  }
  return x;
}
