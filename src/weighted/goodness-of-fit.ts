import { chiSquareTail } from "../statistics/chi-square.js";
import { cholesky, dot, whiten } from "./cholesky.js";
import { localCost } from "./descend.js";
import { jacobian } from "./fit.js";
import type { Problem } from "./problem.js";
import type { Solution } from "./solution.js";
import { ridgeOf } from "./weighting.js";

export interface GoodnessOfFit {
  /** The squared length of the whitened residuals, which is χ² under the model. */
  readonly statistic: number;
  /** Its mean under the model: at least 1, and as a rule not a whole number. */
  readonly degreesOfFreedom: number;
  /** Small when L values do not explain the spectrum, or the data are far from Gaussian. */
  readonly pValue: number;
}

/**
 * The residuals, less what the fit absorbs, less the part of their variance that is only the ridge. With H the
 * fit's hat matrix and T the whitening factor, that is tr[(I − H)(I − ridge·T⁻¹T⁻ᵀ)].
 */
function degreesOfFreedom(problem: Problem, { fit, weighting }: Solution): number {
  const columns = jacobian(problem, weighting, fit);
  const curvature = cholesky(localCost(problem, weighting, fit, columns).curvature);
  const unabsorbed = (vector: number[]) => {
    const overlaps = columns.map((column) => dot(column, vector));
    const absorbed = whiten(curvature, overlaps);
    // Where values have merged, the curvature is singular and rounding can absorb more than there is.
    return Math.max(0, dot(vector, vector) - dot(absorbed, absorbed));
  };
  let degrees = 0;
  const axis = fit.residual.slice();
  for (let k = 0; k < axis.length; k++) {
    axis.fill(0)[k] = 1;
    degrees += unabsorbed(axis) - ridgeOf(problem.sample) * unabsorbed(whiten(weighting.factor, axis));
  }
  return Math.max(1, degrees);
}

/** Hansen's test of the residuals that the fit could not remove. */
export function testFit(problem: Problem, solution: Solution): GoodnessOfFit {
  const statistic = solution.fit.misfit;
  const degrees = degreesOfFreedom(problem, solution);
  return { statistic, degreesOfFreedom: degrees, pValue: chiSquareTail(statistic, degrees) };
}
