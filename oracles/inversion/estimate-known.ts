import { checkMomentSize, MAX_DISTINCT } from "../input/limits.js";
import { readCount } from "../input/number.js";
import { type DigitsOptions, type Provenance, readChoice, readDigits } from "../input/options.js";
import { readCompactSpectrum, readMultiplicities, type SpectrumOptions } from "../input/spectrum.js";
import { exactMoments } from "../moments/exact-moments.js";
import { type KnownOutcome, orderedSolution } from "./known/ordered-solution.js";

export interface EstimateKnownOptions extends SpectrumOptions, DigitsOptions {
  /** N_1…N_L, in the order of the ascending population eigenvalues. They sum to N, and L is at most 24. */
  multiplicities: ArrayLike<number>;
  /** There is one route. */
  route?: "exact";
}

export type EstimateKnownResult = KnownOutcome & Provenance<"exact">;

/**
 * The estimator for known multiplicities: the ρ₁ ≤ … ≤ ρ_L with Σ (N_i/N) ρ_i^k = γ̂_k for k = 1…L. Both a solution
 * and its absence are proved. A request for which the search finds neither proof is "undecidable".
 */
export function estimateKnown(options: EstimateKnownOptions): EstimateKnownResult {
  const digits = readDigits(options);
  const route = readChoice(options.route, "route", ["exact"]);
  const spectrum = readCompactSpectrum(options);
  const multiplicities = readMultiplicities(options.multiplicities, spectrum.dimension);
  const distinct = readCount(multiplicities.length, "the number of multiplicities", MAX_DISTINCT);
  checkMomentSize(spectrum, distinct, distinct);
  const outcome = orderedSolution(exactMoments(spectrum, distinct), multiplicities.map(BigInt), digits);
  return { ...outcome, route, proved: outcome.status !== "undecidable", digits };
}
