import { binaryExponent } from "../arithmetic/float64.js";
import { limits } from "../input/limits.js";
import { checkCount } from "../input/numbers.js";
import { readSpectrum, type SampleSpectrum, type SpectrumOptions } from "../input/spectrum.js";
import {
  COMPENSATED_MOMENTS,
  CompensatedSeries,
  compensatedMoments,
  MOST_COMPENSATED_TERMS,
} from "../moments/compensated-moments.js";
import { estimatedMoments } from "../moments/enclosed-moments.js";
import { compensatedInversion } from "./compensated-inversion.js";
import { enclosedInversion } from "./enclosed-inversion.js";
import type { InversionResult } from "./result.js";

export interface EstimateOptions extends SpectrumOptions {
  /** L: the number of distinct population eigenvalues. */
  distinct: number;
}

/**
 * The paper's estimator of the population eigenvalues and their weights, in O(N·L) plus a cost in L alone.
 * The case is the exact one and every entry has 12 correct digits: precision rises until its bound says so.
 */
export function estimate(options: EstimateOptions): InversionResult {
  const spectrum = readSpectrum(options);
  const { distinct } = options;
  checkCount("distinct", distinct, limits.distinct);
  return firstTier(spectrum, distinct) ?? enclosedInversion(estimatedMoments(spectrum, 2 * distinct - 1));
}

const moments = new CompensatedSeries();

function firstTier(spectrum: SampleSpectrum, distinct: number): InversionResult | undefined {
  const dimension = spectrum.eigenvalues.length;
  if (2 * distinct > COMPENSATED_MOMENTS || dimension > MOST_COMPENSATED_TERMS) return undefined;
  const exponent = binaryExponent(spectrum.largest);
  compensatedMoments(spectrum, exponent, 2 * distinct - 1, moments);
  return compensatedInversion(moments, distinct, exponent, spectrum.samples / dimension);
}
