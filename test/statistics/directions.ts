import { dot } from "../../properties/judging/tolerance/arrays.js";

export type Vector = readonly number[];
export type Matrix = readonly Vector[];

/** A linear combination a of the parameters, scaled so that aᵀΘa = 1. */
interface Direction {
  readonly name: string;
  readonly coefficients: Vector;
}

/** With less of its variance left, a parameter follows from the earlier ones, as the last weight does. */
const dependentShare = 1e-10;

function covarianceOf(covariance: Matrix, left: Vector, right: Vector): number {
  return covariance.reduce((sum, row, i) => sum + left[i] * dot(row, right), 0);
}

/** Each parameter by itself. */
export function parameterDirections(covariance: Matrix): Direction[] {
  return covariance.map((row, i) => ({
    name: `parameter ${i + 1}`,
    coefficients: row.map((variance, j) => (i === j ? 1 / Math.sqrt(variance) : 0)),
  }));
}

/** Combinations that Θ makes uncorrelated, by Gram–Schmidt. If Θ is not positive semidefinite, some are NaN. */
function whitenedAxes(covariance: Matrix): Vector[] {
  const axes: Vector[] = [];
  for (const { coefficients } of parameterDirections(covariance)) {
    const rest = axes.reduce((vector, axis) => {
      const overlap = covarianceOf(covariance, vector, axis);
      return vector.map((entry, i) => entry - overlap * axis[i]);
    }, coefficients);
    const share = covarianceOf(covariance, rest, rest);
    if (!(Math.abs(share) < dependentShare)) axes.push(rest.map((entry) => entry / Math.sqrt(share)));
  }
  return axes;
}

/**
 * The whitened axes, and the sum and difference of each pair. Their variances determine the whole covariance,
 * and on its own scale in each direction, so that a correlation of 0.99 is told from one of 0.98.
 */
export function whitenedDirections(covariance: Matrix): Direction[] {
  return whitenedAxes(covariance).flatMap((axis, i, axes) => [
    { name: `whitened axis ${i + 1}`, coefficients: axis },
    ...axes.slice(0, i).flatMap((earlier, j) =>
      [1, -1].map((sign) => ({
        name: `whitened axes ${j + 1} ${sign > 0 ? "+" : "−"} ${i + 1}`,
        coefficients: earlier.map((entry, k) => (entry + sign * axis[k]) * Math.SQRT1_2),
      })),
    ),
  ]);
}
