import { checkMomentSize, MAX_DISTINCT } from "../input/limits.js";
import { readCount } from "../input/number.js";
import { type DigitsOptions, type Provenance, readChoice, readDigits } from "../input/options.js";
import { readCompactSpectrum, type SpectrumOptions } from "../input/spectrum.js";
import { exactMoments, type IntegerMoments } from "../moments/exact-moments.js";
import { solveEqualWeights } from "./newton-girard.js";
import { judge, type Outcome, type Values } from "./outcome.js";

export interface EstimateEqualOptions extends SpectrumOptions, DigitsOptions {
  /** L, the number of population eigenvalues, each of weight 1/L. From 1 to 24. */
  distinct: number;
  /** There is one route. */
  route?: "exact";
}

export type EstimateEqualResult = Outcome<Values, "complex-roots"> & Provenance<"exact">;

/** The estimator for equal multiplicities, by the Newton–Girard formulas. Positive values may repeat. */
export function estimateEqual(options: EstimateEqualOptions): EstimateEqualResult {
  const digits = readDigits(options);
  const provenance = { route: readChoice(options.route, "route", ["exact"]), proved: true, digits };
  const values = solveEqualWeights(readEqualMoments(options), digits);
  if (!values) return { status: "no-solution", case: "complex-roots", ...provenance };
  return { ...judge({ values }), ...provenance };
}

/** γ̂₀…γ̂_L for the request. */
export function readEqualMoments(options: EstimateEqualOptions): IntegerMoments {
  const spectrum = readCompactSpectrum(options);
  const distinct = readCount(options.distinct, "distinct", MAX_DISTINCT);
  checkMomentSize(spectrum, distinct, distinct);
  return exactMoments(spectrum, distinct);
}
