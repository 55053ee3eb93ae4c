import { descend } from "./descend.js";
import { type Fit, fitAt } from "./fit.js";
import type { Problem } from "./problem.js";
import type { Sample } from "./sample.js";
import { refine, type Solution } from "./solution.js";
import { unweighted, type Weighting } from "./weighting.js";

/** Local solutions with the same number of values, the best first. */
export type Rivals = readonly Solution[];

/** A split moves the two halves this far from the value, in log ρ. */
const splitWidth = 0.3;

/** How many of the starts for one more or one fewer value are followed down. */
const startsTried = 2;

export function ranked(rivals: Rivals): Rivals {
  return rivals.toSorted((a, b) => a.fit.cost - b.fit.cost);
}

/** Whether two fits are so alike in their multiplicities and their cost that they lie in one basin. */
function isSameMinimum(a: Fit, b: Fit): boolean {
  const isSameSplit = a.counts.every((count, i) => Math.abs(Math.log(count / b.counts[i])) < 0.2);
  return isSameSplit && Math.abs(a.cost - b.cost) < 0.05 * (1 + a.misfit);
}

/** Descends from the `effort` most promising starts, and refines each minimum that it finds. */
function explore(problem: Problem, weighting: Weighting, starts: number[][], effort: number): Rivals {
  const minima = starts
    .map((logValues) => fitAt(problem, weighting, { logValues: logValues.sort((a, b) => a - b) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, effort)
    .map((start) => descend(problem, weighting, start, { tolerance: 1e-3 }).fit);
  const different = minima.filter((fit, k) => !minima.slice(0, k).some((other) => isSameMinimum(fit, other)));
  return ranked(different.map((fit) => refine(problem, fit)));
}

function sumOf(eigenvalues: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < eigenvalues.length; k++) sum += eigenvalues[k];
  return sum;
}

export function solveOneValue(problem: Problem): Rivals {
  const { eigenvalues, dimension } = problem.sample;
  return explore(problem, unweighted(problem), [[Math.log(sumOf(eigenvalues) / dimension)]], 1);
}

/** The logarithms of the block means, with the spectrum cut at its widest gaps. It suits separate clusters. */
function gapStarts({ eigenvalues }: Sample, distinct: number): number[][] {
  if (eigenvalues.length < distinct) return [];
  const ratioAt = (index: number) => eigenvalues[index] / eigenvalues[index - 1];
  const cuts: number[] = [];
  for (let index = 1; index < eigenvalues.length; index++) {
    if (cuts.length === distinct - 1 && ratioAt(index) <= ratioAt(cuts[distinct - 2])) continue;
    cuts.push(index);
    cuts.sort((a, b) => ratioAt(b) - ratioAt(a)).splice(distinct - 1);
  }
  const firsts = [0, ...cuts.sort((a, b) => a - b)];
  const blocks = firsts.map((first, k) => eigenvalues.subarray(first, firsts[k + 1]));
  return [blocks.map((block) => Math.log(sumOf(block) / block.length))];
}

/**
 * One value more: from each value split in two, from a new one under each point, and from the widest gaps. The
 * smaller model's weighting guides the search: it expects no fluctuation where it has no eigenvalues, so a
 * missed spike is loud.
 */
export function grow(problem: Problem, { fit, weighting }: Solution): Rivals {
  const { logValues } = fit;
  const splits = logValues.map((x, i) => logValues.toSpliced(i, 1, x - splitWidth, x + splitWidth));
  const additions = problem.probes.map(({ z }) => [...logValues, Math.log(z.re)]);
  const blocks = gapStarts(problem.sample, logValues.length + 1);
  return explore(problem, weighting, [...splits, ...additions, ...blocks], startsTried);
}

/** One value fewer, from each value left out. After `grow`, this moves a value that was in the wrong place. */
export function prune(problem: Problem, { fit, weighting }: Solution): Rivals {
  const starts = fit.logValues.map((_, i) => fit.logValues.toSpliced(i, 1));
  return explore(problem, weighting, starts, startsTried);
}

/** From the means of the blocks of eigenvalues, drawn together by degrees to undo the spread of sampling. */
export function solveKnown(problem: Problem, multiplicities: readonly number[]): Rivals {
  const { eigenvalues, dimension } = problem.sample;
  let end = eigenvalues.length - dimension;
  const means = multiplicities.map((count) => {
    end += count;
    return sumOf(eigenvalues.subarray(Math.max(0, end - count), Math.max(0, end))) / count;
  });
  const mean = sumOf(eigenvalues) / dimension;
  const starts = [0, 0.01, 0.1, 0.5, 0.9].map((pull) => means.map((x) => Math.log(x + pull * (mean - x))));
  return explore(problem, unweighted(problem), starts, 3);
}
