import { type Descent, descend, type Fit, fitAt } from "./fit.js";
import { T } from "./points.js";
import type { Problem } from "./problem.js";
import { unweighted, type Weighting, weightingFor } from "./weighting.js";

/** A fit under the metric that its own model makes efficient. */
export interface Solution extends Descent {
  readonly weighting: Weighting;
}

const byCost = (a: Fit, b: Fit) => a.cost - b.cost;

/** The best of the descents from the most promising starts. */
function bestDescent(problem: Problem, weighting: Weighting, starts: readonly number[][]): Fit {
  const promising = starts
    .map((start) => fitAt(problem, weighting, start))
    .sort(byCost)
    .slice(0, T.starts);
  return promising.map((start) => descend(problem, weighting, start, 1e-3).fit).sort(byCost)[0];
}

/** Starts with one more component: each value split in two, and a new value under each point. */
function growths({ probes }: Problem, { logValues }: Fit): number[][] {
  const splits = logValues.map((x, i) => [...logValues.toSpliced(i, 1), x - 0.3, x + 0.3]);
  const additions = probes.map(({ z }) => [...logValues, Math.log(z.re)]);
  return [...splits, ...additions].map((start) => start.sort((a, b) => a - b));
}

/** Unweighted fits with 1, 2, 3… components, each grown from the one before. */
export function* roughFits(problem: Problem): Generator<Fit, never> {
  const { eigenvalues, dimension } = problem.sample;
  const weighting = unweighted(problem);
  const mean = eigenvalues.reduce((sum, eigenvalue) => sum + eigenvalue) / dimension;
  let starts = [[Math.log(mean)]];
  for (;;) {
    const fit = bestDescent(problem, weighting, starts);
    yield fit;
    starts = growths(problem, fit);
  }
}

/** The unweighted fit for known multiplicities, from the means of the blocks, drawn together by degrees. */
export function roughKnownFit(problem: Problem, multiplicities: readonly number[]): Fit {
  const { eigenvalues, dimension } = problem.sample;
  const sum = (part: Float64Array) => part.reduce((total, eigenvalue) => total + eigenvalue, 0);
  let end = eigenvalues.length - dimension;
  const means = multiplicities.map((count) => {
    end += count;
    return sum(eigenvalues.subarray(Math.max(0, end - count), Math.max(0, end))) / count;
  });
  const mean = sum(eigenvalues) / dimension;
  const starts = [0, 0.01, 0.1, 0.5, 0.9].map((pull) => means.map((x) => Math.log(x + pull * (mean - x))));
  return bestDescent(problem, unweighted(problem), starts);
}

/** Iterated generalized least squares: weigh by the fitted model's covariance, and fit again. */
export function refine(problem: Problem, rough: Fit): Solution {
  let fit = rough;
  for (let round = 1; ; round++) {
    const weighting = weightingFor(problem, fit);
    const start = fitAt(problem, weighting, fit.logValues, fit.totals);
    const descent = descend(problem, weighting, start, 1e-5);
    if (round >= T.rounds) return { ...descent, weighting };
    fit = descent.fit;
  }
}
