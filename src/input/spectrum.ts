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
  scan(spectrum);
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

/**
 * Checks each eigenvalue, and updates `largest` and `rank`. V8 compiles a long loop in mid-run: a local maximum would
 * then be allocated anew at each rise, and any statement after the loop would drop back to the interpreter.
 */
function scan(spectrum: SampleSpectrum): void {
  const { eigenvalues } = spectrum;
  for (let i = 0; i < eigenvalues.length; i++) {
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
