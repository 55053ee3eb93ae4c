import { drawEigenvalues } from "../../../src/simulation/draw-eigenvalues.js";
import type { Features } from "../../features/table.js";
import { isWhole } from "../../features/whole.js";
import { tabulate } from "../../judging/tolerance/arrays.js";
import type { Chance } from "../chance.js";
import { apportion } from "../draws.js";
import {
  momentsOf,
  momentsWithComplexPair,
  momentsWithNegativeValue,
  type Population,
} from "../populations.js";
import { evenly, fitted, type Sample, withLowRank, withTies, withWholeWeights } from "../spectra.js";
import { chebyshev, distinctFor, populationFor, withExtent } from "./population.js";

/** The least c that a run asks for. */
export const LEAST_RATIO = 1e-7;

/** The largest N. */
export const MOST_DIMENSION = 50_000;

/** The most eigenvalues that are drawn. A longer spectrum has their quantiles. */
const DRAWN = 96;

/** Past this c, the non-zero eigenvalues follow a semicircle closely enough, and a draw would be costly. */
const SEMICIRCLE = 8;

/** N and M for a design that gives any of N, M and c, with room for `rank` non-zero eigenvalues and N a multiple of `step`. */
export function sizesFor(
  { N, M, c }: Features,
  chance: Chance,
  { rank = 1, step = 1, most = MOST_DIMENSION, usualRatio = 0.3 },
): { N: number; M: number } {
  const ratio = c ?? usualRatio;
  const whole = (size: number) =>
    step * Math.max(1, Math.min(Math.ceil(Math.round(size) / step), Math.floor(most / step)));
  const usual = Math.max(chance.between(6, 20), rank);
  let dimension = whole(
    N ?? (M === undefined ? usual * Math.max(1, ratio) : c ? c * M : Math.max(usual, M * LEAST_RATIO)),
  );
  if (N === undefined && M === undefined && c !== undefined) {
    const least = whole(Math.max(rank * Math.max(1, c), Math.min(dimension, 100)));
    dimension =
      tabulate(100, (k) => least + k * step).find((size) => size <= most && isWhole(size / c)) ?? least;
  }
  return { N: dimension, M: M ?? Math.max(1, Math.round(dimension / ratio)) };
}

/** The non-zero eigenvalues of a sample of these sizes, or a fair likeness. */
function positiveEigenvalues(population: Population, N: number, M: number, chance: Chance): number[] {
  const [rank, ratio] = [Math.min(N, M), N / M];
  if (ratio > SEMICIRCLE) {
    const [, mean, square] = momentsOf(population, 2);
    const place = (j: number) => -Math.cos((Math.PI * (j + chance.uniform(0.3, 0.7))) / rank);
    return tabulate(
      rank,
      (j) => ratio * mean * Math.exp((Math.sqrt((2 * square) / ratio) / mean) * place(j)),
    );
  }
  const dimension = Math.max(population.values.length, Math.round((N * Math.min(rank, DRAWN)) / rank));
  const samples = Math.max(1, Math.round(dimension / ratio));
  const multiplicities = apportion(population.weights, dimension);
  const drawn = [
    ...drawEigenvalues({ values: population.values, multiplicities, samples, seed: chance.seed() }),
  ].filter(Boolean);
  return tabulate(rank, (j) => {
    const place = (j * (drawn.length - 1)) / Math.max(1, rank - 1);
    const below = Math.floor(place);
    return drawn[below] + (place - below) * (drawn[Math.ceil(place)] - drawn[below]);
  });
}

interface Use {
  /** For an estimator whose γ̂ must be the population's moments: whether it is given the weights. */
  readonly weightsKnown?: boolean;
  readonly equalWeights?: boolean;
  readonly most?: number;
}

/** Sample eigenvalues with a design's features. Its spread and gap are theirs, not the population's. */
export function sampleFor(
  design: Features,
  chance: Chance,
  { weightsKnown, equalWeights, most }: Use = {},
): Sample {
  const { spread, gap, ...rest } = design;
  const distinct = Math.min(
    distinctFor({ ...rest, ...(design.M === 1 && { L: 1 }) }, chance),
    design.N ?? Number.POSITIVE_INFINITY,
  );
  const order = weightsKnown === undefined ? 0 : weightsKnown ? distinct : 2 * distinct - 1;
  // Equal weights can match K moments only on some K²/2 points.
  const rank = Math.max(
    distinct,
    order > 1 ? Math.max(order + 3, Math.ceil(order ** 2 / 2)) : 1,
    design.ties || design.zeros ? 4 : 1,
  );
  const { ratio, ...population } = populationFor({ ...rest, L: distinct }, chebyshev, chance);
  const dimension =
    design.N ?? (design.weight && !design.M ? Math.max(4 * rank, 1 / design.weight) : undefined);
  const step = equalWeights ? distinct : 1;
  const { N, M } = sizesFor({ ...design, N: dimension }, chance, {
    rank,
    step,
    most,
    usualRatio: Math.min(ratio, 0.5),
  });
  const multiplicities = equalWeights
    ? evenly(population.weights, N)
    : apportion(population.weights, Math.max(N, distinct));
  let sample = withWholeWeights({
    ...population,
    multiplicities,
    samples: M,
    eigenvalues: tabulate(N, () => 0),
  });
  const positive = withExtent(
    positiveEigenvalues(sample, N, M, chance),
    { spread, gap },
    Math.ceil(Math.min(N, M) / 3),
  );
  sample = { ...sample, eigenvalues: sample.eigenvalues.slice(positive.length).concat(positive) };
  if (design.zeros && N <= M) sample = withLowRank(sample);
  if (design.ties) sample = withTies(sample);
  // A fit would undo a narrow spread or a wide gap.
  if (order < 2 || (spread ?? 1e3) < 1e3 || (gap ?? 0) > 0.01) return sample;
  const target =
    design.admissible === 0 ? chance.pick([momentsWithComplexPair, momentsWithNegativeValue]) : momentsOf;
  return fitted(sample, order, target);
}
