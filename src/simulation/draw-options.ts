import { InputError } from "../input/input-error.js";
import { largestSize } from "../linear-algebra/hermitian-matrix.js";
import { type EntryLaw, type EntrySampler, entryLaws } from "./entry-laws.js";
import { RandomStream } from "./random-stream.js";

export interface DrawOptions {
  /** The population's eigenvalues ρ, all above zero. */
  readonly values: ArrayLike<number>;
  /** How often each value occurs. Their sum is the dimension N. */
  readonly multiplicities: ArrayLike<number>;
  /** M. */
  readonly samples: number;
  /** Default "complex-gaussian". */
  readonly law?: EntryLaw | undefined;
  /** A whole number from 0 to 2⁵³. */
  readonly seed: number;
  /** Picks one of the seed's independent streams. A whole number from 0 to 2⁵³, default 0. */
  readonly trial?: number | undefined;
}

/** A checked request for one draw. */
export interface Draw extends EntrySampler {
  /** Each value in units of `unit`, over the number of parts in an entry, and its multiplicity. */
  readonly blocks: readonly { readonly variance: number; readonly count: number }[];
  readonly dimension: number;
  /** The largest value. Drawing in this unit keeps squares in range at any scale. */
  readonly unit: number;
  readonly samples: number;
  readonly random: RandomStream;
}

const largestDimension = 10_000_000;

function checkWhole(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least && value <= 2 ** 53) return value;
  throw new InputError(`${name} must be a whole number from ${least} to 2^53, but it is ${value}.`);
}

function checkPopulation({ values, multiplicities }: DrawOptions): { values: number[]; counts: number[] } {
  if (!values?.length || values.length !== multiplicities?.length) {
    throw new InputError("values and multiplicities must be lists of the same length, and not empty.");
  }
  const checkValue = (value: number, index: number) => {
    if (Number.isFinite(value) && value > 0) return value;
    throw new InputError(`values[${index}] must be a finite number above zero, but it is ${value}.`);
  };
  return {
    values: Array.from(values, checkValue),
    counts: Array.from(multiplicities, (count, index) => checkWhole(`multiplicities[${index}]`, count, 1)),
  };
}

export function checkDraw(options: DrawOptions): Draw {
  const { law = "complex-gaussian", seed, trial = 0 } = options;
  const sampler = entryLaws.get(law);
  if (!sampler)
    throw new InputError(`law must be one of ${[...entryLaws.keys()].join(", ")}, but it is ${law}.`);
  const { values, counts } = checkPopulation(options);
  const samples = checkWhole("samples", options.samples, 1);
  const dimension = counts.reduce((sum, count) => sum + count);
  if (dimension > largestDimension || Math.min(dimension, samples) > largestSize) {
    throw new InputError(
      `A draw needs N ≤ ${largestDimension} and min(N, M) ≤ ${largestSize}, but N = ${dimension} and M = ${samples}.`,
    );
  }
  const unit = values.reduce((largest, value) => Math.max(largest, value));
  const parts = sampler.field === "complex" ? 2 : 1;
  const blocks = values.map((value, i) => ({ variance: value / unit / parts, count: counts[i] }));
  const random = new RandomStream(checkWhole("seed", seed, 0), checkWhole("trial", trial, 0));
  return { ...sampler, blocks, dimension, unit, samples, random };
}

/** The standard deviation of each part of each of the N coordinates. */
export function deviationsOf({ blocks, dimension }: Draw): Float64Array {
  const deviations = new Float64Array(dimension);
  let first = 0;
  for (const { variance, count } of blocks) {
    deviations.fill(Math.sqrt(variance), first, first + count);
    first += count;
  }
  return deviations;
}
