import fc, { type Arbitrary } from "fast-check";
import { drawEigenvalues } from "../../src/simulation/draw-eigenvalues.js";
import { sum, tabulate } from "../judging/tolerance/arrays.js";
import { forwardMoments } from "../ops/moments/series.js";
import { apportion, ascending, between, listOf, logUniform, rounded, uniform } from "./draws.js";
import { fitPowerSums } from "./fit-spectrum.js";
import { momentsOf, type Population } from "./populations.js";

/** Sample eigenvalues, with the population that they stand for. */
export interface Sample {
  eigenvalues: number[];
  samples: number;
  values: number[];
  weights: number[];
  multiplicities: number[];
}

/** Sample counts M for a dimension N. */
export type Regime = (dimension: number) => Arbitrary<number>;

function atRatios(low: number, high: number): Regime {
  return (dimension) => logUniform(low, high).map((ratio) => Math.max(1, Math.round(dimension / ratio)));
}

export const regimes = {
  /** N ≪ M, up to a million samples. */
  long: atRatios(1e-4, 0.05),
  /** Long enough for many values to stand apart, and short enough that 1/c costs few digits. */
  ample: atRatios(0.02, 0.2),
  /** N < M. */
  tall: atRatios(0.05, 0.9),
  /** N not far below M, where the terms with a high power of c matter. */
  crowded: atRatios(0.4, 0.95),
  /** N = M, or one apart. */
  square: (dimension) => fc.constantFrom(0, 0, -1, 1).map((offset) => Math.max(1, dimension + offset)),
  /** N > M. */
  wide: atRatios(1.1, 2.5),
} satisfies Record<string, Regime>;

export const anyRegime: Regime = (dimension) =>
  fc.oneof(...[regimes.long, regimes.tall, regimes.square, regimes.wide].map((regime) => regime(dimension)));

/** Multiplicities for a population, given about how large N should be. */
export type Split = (weights: readonly number[], dimension: number) => number[];

const byWeight: Split = (weights, dimension) => apportion(weights, Math.max(dimension, weights.length));
export const evenly: Split = (weights, dimension) => weights.map(() => Math.ceil(dimension / weights.length));

export interface SampleOptions {
  population: Arbitrary<Population>;
  regime: Regime;
  /** The range of N. Default 12 to 40. */
  dimension?: readonly [number, number];
  /** Default: in proportion to the weights. */
  split?: Split;
}

/** The sizes of a sample, without its eigenvalues. */
function designs({ population, regime, dimension = [12, 40], split = byWeight }: SampleOptions) {
  return fc.tuple(population, between(...dimension)).chain(([{ values, weights }, size]) => {
    const multiplicities = split(weights, size);
    return regime(sum(multiplicities)).map((samples) => ({ values, weights, multiplicities, samples }));
  });
}

/** Eigenvalues of a real or complex Wishart matrix. */
export function wishart(options: SampleOptions): Arbitrary<Sample> {
  const laws = fc.constantFrom("complex-gaussian", "real-gaussian");
  return fc.tuple(designs(options), laws, fc.nat()).map(([design, law, seed]) => ({
    ...design,
    eigenvalues: [...drawEigenvalues({ ...design, law, seed })],
  }));
}

/** Each population value spread evenly over its multiplicity. Needs no matrix, so N may be large. */
export function clusters(options: SampleOptions, spread: Arbitrary<number>): Arbitrary<Sample> {
  return fc.tuple(designs(options), spread).map(([design, width]) => {
    const all = design.values.flatMap((value, i) => {
      const count = design.multiplicities[i];
      return tabulate(count, (j) => value * (1 + (width * j) / count));
    });
    const zeros = all.length - design.samples;
    return { ...design, eigenvalues: ascending(all).map((value, j) => (j < zeros ? 0 : value)) };
  });
}

/** Makes every third non-zero eigenvalue equal to the one below it. */
export function withTies(sample: Sample): Sample {
  const eigenvalues = sample.eigenvalues.map((value, j, all) =>
    j % 3 === 1 && all[j - 1] > 0 ? all[j - 1] : value,
  );
  return { ...sample, eigenvalues };
}

/** Sets the smallest non-zero eigenvalue to zero, so that the rank is below both N and M. */
export function withLowRank(sample: Sample): Sample {
  const first = sample.eigenvalues.findIndex((value) => value > 0);
  const last = sample.eigenvalues.length - 1;
  return first < last ? { ...sample, eigenvalues: sample.eigenvalues.with(first, 0) } : sample;
}

/** Shrinks the three smallest non-zero eigenvalues by 1e-4 to 1e-8: small, but not zero. */
export function withGrading(sample: Sample): Sample {
  const first = sample.eigenvalues.findIndex((value) => value > 0);
  const factors = first < sample.eigenvalues.length - 3 ? [1e-8, 1e-7, 1e-4] : [];
  return { ...sample, eigenvalues: sample.eigenvalues.map((value, j) => value * (factors[j - first] ?? 1)) };
}

/** The sample with the weights that its multiplicities give. */
export function withWholeWeights(sample: Sample): Sample {
  return { ...sample, weights: sample.multiplicities.map((count) => count / sample.eigenvalues.length) };
}

/**
 * Nudges a sample until γ̂₁…γ̂_order are its population's moments, or what `target` makes of them. Raw draws
 * seldom have an admissible solution when L is large, N > M or the values are close; fitted ones do.
 */
export function fitted(sample: Sample, order: number, target = momentsOf): Sample {
  const dimension = sample.eigenvalues.length;
  const moments = forwardMoments(target(sample, order), dimension / sample.samples);
  const positive = sample.eigenvalues.filter((value) => value > 0);
  const powerSums = moments.slice(1).map((moment) => moment * dimension);
  const zeros: number[] = sample.eigenvalues.filter((value) => value === 0);
  return { ...sample, eigenvalues: zeros.concat(ascending(fitPowerSums(positive, powerSums))) };
}

/** A few short numbers, often with ties and zeros, from no population in particular. */
export function shortSpectra(least: number): Arbitrary<Pick<Sample, "eigenvalues" | "samples">> {
  const entry = fc.oneof(
    between(0, 6),
    uniform(0.1, 9).map((value) => rounded(value, 2)),
  );
  const lists = between(least, least + 5).chain((length) => listOf(length - 1, entry));
  return fc
    .tuple(lists, between(1, 9), fc.oneof(between(0, 2), between(0, 60)))
    .map(([list, last, spare]) => {
      const eigenvalues = ascending([...list, last]);
      return { eigenvalues, samples: eigenvalues.filter((value) => value > 0).length + spare };
    });
}

/** Asks for as many values as the sample's population has. */
export function askingDistinct({ eigenvalues, samples, values }: Sample) {
  return { eigenvalues, samples, distinct: values.length };
}

/** Asks for the population's values, given their multiplicities. */
export function askingMultiplicities({ eigenvalues, samples, multiplicities }: Sample) {
  return { eigenvalues, samples, multiplicities };
}
