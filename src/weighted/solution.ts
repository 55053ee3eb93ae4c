import { dot } from "./cholesky.js";
import { type Descent, descend } from "./descend.js";
import { type Fit, fitAt } from "./fit.js";
import type { Problem } from "./problem.js";
import type { Population } from "./residuals.js";
import { type Weighting, weightingFor } from "./weighting.js";

/** A fit, with the weighting that its own model calls for. */
export interface Solution extends Descent {
  readonly weighting: Weighting;
}

const mostRounds = 20;
const mostSpeedUp = 1.5;

/** A round that lowers χ² by less than this has moved the fit by under a quarter of a standard error. */
const settledGain = 0.05;

/** The population that lies `share` of the way from one to the other. */
function between(from: Population, to: Population, share: number): Population {
  return {
    values: from.values.map((value, i) => value * (to.values[i] / value) ** share),
    counts: from.counts.map((count, i) => count + share * (to.counts[i] - count)),
  };
}

/** Aitken's relaxation: the share of a move that would reach the fixed point if the rounds were linear. */
function nextPace(pace: number, lastMove: readonly number[], move: readonly number[]): number {
  const repeated = dot(move, lastMove) / (dot(lastMove, lastMove) || 1);
  return Math.min(1, pace / Math.max(1 - repeated, 1 / mostSpeedUp));
}

/**
 * Iterated generalized least squares: weigh by the fitted model's covariance and fit again, until it settles.
 * The bias of real data moves with the model, and can make the rounds swing to and fro, so the model goes only
 * part of the way to each fit.
 */
export function refine(problem: Problem, rough: Fit): Solution {
  let model: Population = rough;
  let lastMove: number[] | undefined;
  let { totals } = rough;
  let pace = 1;
  for (let round = 1; ; round++) {
    const weighting = weightingFor(problem, model);
    const start = fitAt(problem, weighting, { logValues: model.values.map(Math.log), totals });
    const { fit, converged } = descend(problem, weighting, start, { tolerance: 1e-5 });
    const settled = start.cost - fit.cost < settledGain * (1 + fit.misfit / fit.residual.length);
    if (settled || round === mostRounds) return { fit, weighting, converged: settled && converged };
    const move = fit.logValues.map((x, i) => x - start.logValues[i]);
    if (lastMove) pace = nextPace(pace, lastMove, move);
    lastMove = move;
    totals = fit.totals;
    model = between(model, fit, pace);
  }
}
