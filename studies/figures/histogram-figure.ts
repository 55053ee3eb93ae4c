import { covariance } from "../../src/fluctuations/covariance.js";
import { dimensionOf, limitOf } from "../../src/simulation/sampled-model.js";
import { type MonteCarloMean, meanOf } from "../monte-carlo-mean.js";
import type { Experiment, Outcome } from "./trials.js";

export interface HistogramBin {
  readonly low: number;
  readonly high: number;
  /** The bin's share of the estimates, over its width. */
  readonly density: number;
}

/** The estimates of one value ρ. */
export interface Histogram {
  readonly value: number;
  /** Θ's entry: the limiting variance of M(ρ̂ − ρ). */
  readonly limitingVariance: number;
  /** The mean of M²(ρ̂ − ρ)² over the trials with a solution; null if there is none. */
  readonly meanSquare: MonteCarloMean | null;
  /** Equal bins, out to four limiting standard deviations on each side. */
  readonly bins: readonly HistogramBin[];
}

/** Figure 5: the estimates for unknown multiplicities, beside the central limit theorem. */
export interface HistogramFigure {
  readonly values: readonly number[];
  readonly dimension: number;
  readonly samples: number;
  /** The number of trials with no admissible solution. */
  readonly unsolved: number;
  readonly histograms: readonly Histogram[];
}

const binCount = 32;

function binsOf(estimates: readonly number[], centre: number, deviation: number): HistogramBin[] {
  const width = (8 * deviation) / binCount;
  const edge = (bin: number) => centre + (bin - binCount / 2) * width;
  return Array.from({ length: binCount }, (_, bin) => {
    const [low, high] = [edge(bin), edge(bin + 1)];
    const count = estimates.filter((estimate) => estimate >= low && estimate < high).length;
    return { low, high, density: count && count / estimates.length / width };
  });
}

export function histogramFigure(experiment: Experiment, outcomes: readonly Outcome[]): HistogramFigure {
  const { values, samples } = experiment;
  const dimension = dimensionOf(experiment);
  const { matrix } = covariance(limitOf(experiment));
  const solved = outcomes.filter((outcome) => outcome.length > 0);
  const histograms = values.map((value, i) => {
    const estimates = solved.map((outcome) => outcome[i]);
    const squares = estimates.map((estimate) => (samples * (estimate - value)) ** 2);
    const limitingVariance = matrix[values.length + i][values.length + i];
    const bins = binsOf(estimates, value, Math.sqrt(limitingVariance) / samples);
    return { value, limitingVariance, meanSquare: solved.length > 0 ? meanOf(squares) : null, bins };
  });
  return { values, dimension, samples, unsolved: outcomes.length - solved.length, histograms };
}
