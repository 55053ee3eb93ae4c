import { boundedStep, confine, linksOf } from "./chain.js";
import { dot } from "./cholesky.js";
import type { Problem } from "./problem.js";
import { type Population, response, slope, stack } from "./residuals.js";
import type { Weighting } from "./weighting.js";

/** A population with the best multiplicities for its values, and how well it fits. */
export interface Fit extends Population {
  readonly logValues: readonly number[];
  /** N₁ + … + N_i for i < L, or nothing where the multiplicities are known. */
  readonly totals: readonly number[];
  /** The whitened model's derivative by each total. */
  readonly transfers: readonly number[][];
  readonly residual: readonly number[];
  /** The squared length of the whitened residual. */
  readonly cost: number;
}

export interface Descent {
  readonly fit: Fit;
  readonly converged: boolean;
}

const mostSteps = 100;

function subtractColumns(from: readonly number[], columns: readonly number[][], factors: readonly number[]) {
  const rest = from.slice();
  for (let i = 0; i < columns.length; i++) {
    const [column, factor] = [columns[i], factors[i]];
    for (let k = 0; k < rest.length; k++) rest[k] -= factor * column[k];
  }
  return rest;
}

function countsOf(totals: readonly number[], dimension: number): number[] {
  return [...totals, dimension].map((total, i) => total - (i > 0 ? totals[i - 1] : 0));
}

/**
 * The model is linear in the multiplicities, so they are solved for at each set of values (variable
 * projection). That straightens the narrow, curved valley along which close values trade weight.
 */
export function fitAt(
  problem: Problem,
  weighting: Weighting,
  wanted: readonly number[],
  from?: readonly number[],
): Fit {
  const { probes, sample, multiplicities } = problem;
  const logValues = confine(problem.logValues, wanted);
  const values = logValues.map(Math.exp);
  const columns = values.map((value) => weighting.whiten(stack(probes, ({ w }) => response(w, value))));
  const finish = (counts: readonly number[], totals: readonly number[], transfers: number[][]): Fit => {
    const residual = subtractColumns(weighting.target, columns, counts);
    return { values, counts, logValues, totals, transfers, residual, cost: dot(residual, residual) };
  };
  if (multiplicities) return finish(multiplicities, [], []);
  const transfers = columns.slice(1).map((next, i) => subtractColumns(columns[i], [next], [1]));
  const start = from ?? transfers.map((_, i) => ((i + 1) * sample.dimension) / values.length);
  const step = boundedStep(
    transfers,
    subtractColumns(weighting.target, columns, countsOf(start, sample.dimension)),
    start.map(() => 1e-9 / sample.dimension ** 2),
    linksOf(problem.totals, start, 0),
  );
  const totals = confine(
    problem.totals,
    start.map((total, i) => total + step[i]),
  );
  return finish(countsOf(totals, sample.dimension), totals, transfers);
}

/** The whitened model's derivatives: by each log ρ_i, then by each total. */
export function jacobian({ probes }: Problem, weighting: Weighting, fit: Fit): number[][] {
  const byValue = fit.values.map((value, i) =>
    weighting
      .whiten(stack(probes, ({ w }) => slope(response(w, value))))
      .map((entry) => fit.counts[i] * entry),
  );
  return [...byValue, ...fit.transfers];
}

/**
 * Levenberg-Marquardt descent within the bounds. It has converged when a step gains less than `tolerance`
 * times 1 + cost. The damping is in proportion to the cost, so it fades as the fit becomes good.
 */
export function descend(problem: Problem, weighting: Weighting, start: Fit, tolerance: number): Descent {
  let [fit, caution] = [start, 0.1];
  const distinct = fit.values.length;
  for (let steps = 0; steps < mostSteps; steps++) {
    const columns = jacobian(problem, weighting, fit);
    const links = [
      ...linksOf(problem.logValues, fit.logValues, 0),
      ...linksOf(problem.totals, fit.totals, distinct),
    ];
    const negligible = tolerance * (1 + fit.cost);
    for (;;) {
      const damping = columns.map(
        (_, k) => caution * (1 + fit.cost) * (k < distinct ? 1 : problem.sample.dimension ** -2),
      );
      const step = boundedStep(columns, fit.residual, damping, links);
      const predicted = subtractColumns(fit.residual, columns, step);
      const promise = fit.cost - dot(predicted, predicted);
      if (Math.abs(promise) < negligible || caution > 1e20) return { fit, converged: true };
      const next = fitAt(
        problem,
        weighting,
        fit.logValues.map((x, i) => x + step[i]),
        fit.totals,
      );
      const gain = fit.cost - next.cost;
      caution *= gain > 0.5 * Math.abs(promise) ? 0.2 : gain > 0.1 * Math.abs(promise) ? 2 : 10;
      if (gain > 0) {
        fit = next;
        break;
      }
    }
  }
  return { fit, converged: false };
}
