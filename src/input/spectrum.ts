import { InputError } from "./input-error.js";
import { checkCount, checkList, checkOptions, type Numbers, show } from "./numbers.js";

export interface SpectrumOptions {
  /** λ: all N sample eigenvalues, zeros included, in any order. At most `samples` are non-zero. */
  eigenvalues: Numbers;
  /** M: the number of observations behind the sample covariance matrix. */
  samples: number;
}

/** A spectrum that has passed `readSpectrum`. */
export interface SampleSpectrum extends SpectrumOptions {
  largest: number;
  /** The number of non-zero eigenvalues. */
  rank: number;
}

export function readSpectrum(options: SpectrumOptions): SampleSpectrum {
  checkOptions(options);
  const { eigenvalues, samples } = options;
  checkList("eigenvalues", eigenvalues);
  checkCount("samples", samples);
  const spectrum = { eigenvalues, samples, largest: 0, rank: eigenvalues.length };
  for (let from = 0; from < eigenvalues.length; from += SCAN_BLOCK) scan(spectrum, from);
  const { largest, rank } = spectrum;
  if (largest === Infinity) throw badEigenvalue(eigenvalues, Array.from(eigenvalues).indexOf(Infinity));
  if (rank > samples) {
    throw new InputError(
      `${rank} eigenvalues are non-zero, but ${samples} samples give a rank of at most ${samples}: ` +
        "check samples, and set to 0 the eigenvalues that are only round-off",
    );
  }
  return spectrum;
}

/** V8 compiles one long loop in mid-run, to slower code than a short one that is called often. */
const SCAN_BLOCK = 4096;

/** Checks a block of eigenvalues, and updates `largest` and `rank`. */
function scan(spectrum: SampleSpectrum, from: number): void {
  const { eigenvalues } = spectrum;
  const to = Math.min(from + SCAN_BLOCK, eigenvalues.length);
  for (let i = from; i < to; i++) {
    const value = eigenvalues[i];
    if (typeof value === "number" && value > 0) {
      if (value > spectrum.largest) spectrum.largest = value;
    } else if (value === 0) spectrum.rank--;
    else throw badEigenvalue(eigenvalues, i);
  }
}

function badEigenvalue(eigenvalues: Numbers, index: number): InputError {
  const value = eigenvalues[index];
  return new InputError(
    Number.isFinite(value)
      ? `eigenvalues[${index}] is negative (${value}), which no covariance matrix allows: ` +
          "if it is round-off from an eigenvalue solver, set it to 0"
      : `eigenvalues[${index}] must be a finite number, got ${show(value)}`,
  );
}

/** N₁…N_L as a plain array: positive integers that sum to the dimension N. */
export function readMultiplicities(multiplicities: Numbers, dimension: number, limit?: number): number[] {
  checkList("multiplicities", multiplicities, limit);
  const counts = Array.from(multiplicities);
  let total = 0;
  for (const [i, count] of counts.entries()) {
    checkCount(`multiplicities[${i}]`, count);
    total += count;
  }
  if (total !== dimension) {
    throw new InputError(`multiplicities must sum to the number of eigenvalues, ${dimension}, not ${total}`);
  }
  return counts;
}
