/** Real values and their weights, in any order. They need not be positive. */
export interface Solution<Real> {
  readonly values: readonly Real[];
  readonly weights: readonly Real[];
}

/** Why an algorithm stopped without a solution. */
export type Failure =
  | "singular"
  | "complex-roots"
  | "repeated-roots"
  | "inadmissible"
  | "not-positive-definite"
  | "no-convergence"
  | "out-of-range";

/** The first L rows and `columns` columns of (γ_{i+j}), from γ₀…γ_{2L−1}. With L columns it is Γ. */
export function hankel<Real>(moments: readonly Real[], columns = moments.length / 2): Real[][] {
  return Array.from({ length: moments.length / 2 }, (_, row) => moments.slice(row, row + columns));
}
