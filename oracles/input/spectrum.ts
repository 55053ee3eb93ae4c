import { lowestBit } from "../arithmetic/double.js";
import { greatestCommonDivisor, signOf } from "../arithmetic/integer.js";
import { dyadic, overCommonDenominator, type Rational, rational, sign } from "../arithmetic/rational.js";
import { InputError, quote } from "./input-error.js";
import { checkDenominator } from "./limits.js";
import { type ExactList, readCount, readEntries, readList, readNumber } from "./number.js";

export interface SpectrumOptions {
  /** All N sample eigenvalues λ, zeros included, in any order. At most `samples` are non-zero. */
  eigenvalues: ExactList;
  /** M, the number of observations. */
  samples: number;
}

/** Whole numbers, which stay doubles if they came as doubles. */
export type WholeNumbers = readonly bigint[] | Float64Array;

/** Sample eigenvalues as whole multiples of one unit. Every estimator is homogeneous, so it can work on those. */
export interface SampleSpectrum<Multiples = WholeNumbers> {
  /** λ_j / unit for the non-zero λ_j, ascending. */
  multiples: Multiples;
  unit: Rational;
  /** N, which counts the zeros too. */
  dimension: number;
  /** M */
  samples: number;
}

/** The spectrum with BigInt multiples. */
export function readSpectrum(options: SpectrumOptions): SampleSpectrum<bigint[]> {
  const spectrum = readCompactSpectrum(options);
  return { ...spectrum, multiples: Array.from<bigint | number, bigint>(spectrum.multiples, BigInt) };
}

/** The spectrum without a BigInt for each eigenvalue, which would cost more than the moments do. */
export function readCompactSpectrum(options: SpectrumOptions): SampleSpectrum {
  const entries = readEntries(options.eigenvalues, "eigenvalues");
  const samples = readCount(options.samples, "samples");
  const { multiples, unit } = scaleDoubles(entries) ?? scaleFractions(entries);
  if (multiples.length > samples) {
    throw new InputError(
      `${multiples.length} eigenvalues are non-zero, but ${samples} samples give at most ${samples}; write the rest as exact zeros`,
    );
  }
  return { multiples, unit, dimension: entries.length, samples };
}

type Scaled = Pick<SampleSpectrum, "multiples" | "unit">;

/** The usual request, valid doubles of a moderate range, needs no fractions: a power of two scales it exactly. */
function scaleDoubles(entries: ArrayLike<unknown>): Scaled | undefined {
  const positive = new Float64Array(entries.length);
  let count = 0;
  let exponent = 1023;
  let ascending = true;
  for (let i = 0; i < entries.length; i++) {
    const entry = entries[i];
    if (typeof entry !== "number" || !(entry >= 0 && entry < Infinity)) return undefined;
    if (entry === 0) continue;
    if (count > 0 && entry < positive[count - 1]) ascending = false;
    positive[count++] = entry;
    exponent = Math.min(exponent, lowestBit(entry));
  }
  const multiples = positive.subarray(0, count);
  if (!ascending) multiples.sort();
  const factor = 2 ** -exponent;
  for (let i = 0; i < count; i++) multiples[i] *= factor;
  return Number.isFinite(multiples[count - 1]) ? { multiples, unit: dyadic(1n, exponent) } : undefined;
}

function scaleFractions(entries: ArrayLike<unknown>): Scaled {
  const positive = readList(entries, "eigenvalues", readEigenvalue).filter((x) => sign(x) > 0);
  const { numerators, denominator } = overCommonDenominator(positive, checkDenominator);
  const common = numerators.reduce(greatestCommonDivisor, 0n) || 1n;
  const multiples = numerators.map((numerator) => numerator / common).sort((a, b) => signOf(a - b));
  return { multiples, unit: rational(common, denominator) };
}

function readEigenvalue(value: unknown, name: string): Rational {
  const number = readNumber(value, name);
  if (sign(number) < 0) throw new InputError(`${name} must not be negative; got ${quote(value)}`);
  return number;
}

/** The multiplicities N_1…N_L of the population eigenvalues, which must sum to N. */
export function readMultiplicities(list: unknown, dimension: number): number[] {
  const entries = readEntries(list, "multiplicities");
  const multiplicities = Array.from(entries, (entry, i) => readCount(entry, `multiplicities[${i}]`));
  const total = multiplicities.reduce((a, b) => a + b);
  if (total !== dimension) {
    throw new InputError(`multiplicities sum to ${total}, but there are ${dimension} eigenvalues`);
  }
  return multiplicities;
}
