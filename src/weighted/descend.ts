import { boundedStep, linksOf, rigidity } from "./chain.js";
import { type Fit, fitAt, jacobian, type Start } from "./fit.js";
import { addPenalty } from "./penalty.js";
import type { Problem } from "./problem.js";
import { copyOf, gainOf, leastSquares, type Quadratic } from "./quadratic.js";
import type { Weighting } from "./weighting.js";

export interface Descent {
  readonly fit: Fit;
  readonly converged: boolean;
}

interface DescentOptions {
  /** The descent has converged when a step promises less than this times 1 + misfit. */
  readonly tolerance: number;
  /** The index of a value that stays where it is. */
  readonly held?: number;
}

const mostSteps = 100;

/** So much damping leaves no step that rounding would not swallow. */
const mostCaution = 1e20;

/** The Gauss-Newton model of the cost around `fit`, whose Jacobian is `columns`. */
export function localCost(problem: Problem, weighting: Weighting, fit: Fit, columns: number[][]): Quadratic {
  const quadratic = leastSquares(columns, fit.residual);
  if (weighting.penalized && !problem.multiplicities)
    addPenalty(quadratic, fit.counts, problem.sample.dimension);
  return quadratic;
}

/** A unit of log ρ, or of weight, costs `caution` times the misfit. So the damping fades as the fit improves. */
function dampedStep(problem: Problem, fit: Fit, local: Quadratic, caution: number, held?: number): number[] {
  const distinct = fit.values.length;
  const damped = copyOf(local);
  for (let k = 0; k < damped.pull.length; k++) {
    const row = damped.curvature[k];
    row[k] += (caution * (1 + fit.misfit)) / (k < distinct ? 1 : problem.sample.dimension ** 2);
    if (k === held) row[k] *= rigidity;
  }
  const links = linksOf(problem.logValues, fit.logValues, 0);
  return boundedStep(damped, links.concat(linksOf(problem.totals, fit.totals, distinct)));
}

function moved(fit: Fit, step: readonly number[]): Start {
  const logValues = fit.logValues.slice();
  const totals = fit.totals.slice();
  for (let i = 0; i < logValues.length; i++) logValues[i] += step[i];
  for (let i = 0; i < totals.length; i++) totals[i] += step[logValues.length + i];
  return { logValues, totals };
}

/** Levenberg-Marquardt descent to a local minimum of the cost, within the bounds. */
export function descend(problem: Problem, weighting: Weighting, from: Fit, options: DescentOptions): Descent {
  let fit = from;
  let caution = 0.1;
  for (let steps = 0; steps < mostSteps; steps++) {
    const local = localCost(problem, weighting, fit, jacobian(problem, weighting, fit));
    for (const here = fit; fit === here; ) {
      const step = dampedStep(problem, fit, local, caution, options.held);
      const promise = Math.abs(gainOf(local, step));
      if (promise < options.tolerance * (1 + fit.misfit)) return { fit, converged: true };
      if (caution > mostCaution) return { fit, converged: false };
      const next = fitAt(problem, weighting, moved(fit, step));
      const gain = fit.cost - next.cost;
      caution *= gain > promise / 2 ? 0.2 : gain > promise / 10 ? 2 : 10;
      if (gain > 0) fit = next;
    }
  }
  return { fit, converged: false };
}
