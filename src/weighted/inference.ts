import { chiSquareTail } from "../statistics/chi-square.js";
import { cholesky, dot, innerProducts, type Triangle, whiten } from "./cholesky.js";
import { jacobian } from "./fit.js";
import { T } from "./points.js";
import type { Problem } from "./problem.js";
import type { Solution } from "./search.js";

export interface GoodnessOfFit {
  /** The squared length of the whitened residuals: χ² under the model. */
  readonly statistic: number;
  /** Its mean under the model. Not a whole number; 0 when nothing is left to test. */
  readonly degreesOfFreedom: number;
  /** Small when L values do not explain the spectrum, or the data are not Gaussian. */
  readonly pValue: number;
}

/** The fit, linearized: its Jacobian J, and the Cholesky factor of the information JᵀJ. */
export interface Linearization {
  readonly columns: readonly number[][];
  readonly information: Triangle;
}

/** The bounds count as a vague prior, so that an unknown on which the data are silent has a finite variance. */
export function linearize(problem: Problem, { fit, weighting }: Solution): Linearization {
  const columns = jacobian(problem, weighting, fit);
  const normal = innerProducts(columns);
  const span = 1 + problem.logValues.high - problem.logValues.low;
  for (const [k, row] of normal.entries())
    row[k] += (k < fit.values.length ? span : problem.sample.dimension) ** -2;
  return { columns, information: cholesky(normal) };
}

/** The standard deviation of unknown `upper` less unknown `lower`. An index of −1 stands for a constant. */
export function deviation({ information }: Linearization, upper: number, lower = -1): number {
  const whitened = whiten(
    information,
    information.map((_, k) => Number(k === upper) - Number(k === lower)),
  );
  return Math.sqrt(dot(whitened, whitened));
}

export function testFit(problem: Problem, solution: Solution): GoodnessOfFit {
  const { fit, weighting } = solution;
  const { columns, information } = linearize(problem, solution);
  let degrees = fit.residual.length - columns.length;
  for (let k = 0; k < fit.residual.length; k++) {
    const noise = weighting.whiten(fit.residual.map((_, j) => Number(j === k)));
    const absorbed = whiten(
      information,
      columns.map((column) => dot(column, noise)),
    );
    degrees -= T.ridge * (dot(noise, noise) - dot(absorbed, absorbed));
  }
  const degreesOfFreedom = Math.max(1, degrees);
  return { statistic: fit.cost, degreesOfFreedom, pValue: chiSquareTail(fit.cost, degreesOfFreedom) };
}
