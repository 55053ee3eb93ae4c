import { dot, type Triangle } from "./cholesky.js";

/** The change dᵀHd − 2gᵀd of a least-squares cost under a step d. It is least where Hd = g. */
export interface Quadratic {
  readonly curvature: Triangle;
  readonly pull: number[];
}

/** Unknown `upper` less unknown `lower`, by their indices. An index of −1 stands for a constant. */
export interface Difference {
  readonly upper: number;
  readonly lower: number;
}

export function changeOf({ upper, lower }: Difference, step: readonly number[]): number {
  return (upper < 0 ? 0 : step[upper]) - (lower < 0 ? 0 : step[lower]);
}

/** The normal equations of |residual − Σ d_k column_k|². */
export function leastSquares(columns: readonly number[][], residual: readonly number[]): Quadratic {
  const quadratic: Quadratic = { curvature: [], pull: [] };
  for (let i = 0; i < columns.length; i++) {
    const row = [];
    for (let j = 0; j <= i; j++) row.push(dot(columns[i], columns[j]));
    quadratic.curvature.push(row);
    quadratic.pull.push(dot(columns[i], residual));
  }
  return quadratic;
}

export function copyOf({ curvature, pull }: Quadratic): Quadratic {
  const rows = [];
  for (const row of curvature) rows.push(row.slice());
  return { curvature: rows, pull: pull.slice() };
}

/** Adds stiffness·(change of the difference − rest)² to the cost. */
export function addSpring(
  to: Quadratic,
  { upper, lower }: Difference,
  stiffness: number,
  rest: number,
): void {
  if (upper >= 0) {
    to.curvature[upper][upper] += stiffness;
    to.pull[upper] += stiffness * rest;
  }
  if (lower >= 0) {
    to.curvature[lower][lower] += stiffness;
    to.pull[lower] -= stiffness * rest;
  }
  if (upper >= 0 && lower >= 0) to.curvature[upper][lower] -= stiffness;
}

/** How much the step lowers the cost. */
export function gainOf({ curvature, pull }: Quadratic, step: readonly number[]): number {
  let gain = 0;
  for (let i = 0; i < step.length; i++) {
    gain += step[i] * (2 * (pull[i] - dot(curvature[i], step, i)) - curvature[i][i] * step[i]);
  }
  return gain;
}
