import { withRisingPrecision } from "../arithmetic/rising-precision.js";
import { limits } from "../input/limits.js";
import { checkCount } from "../input/numbers.js";
import { readSpectrum, type SpectrumOptions } from "../input/spectrum.js";
import { estimatedMoments } from "../moments/enclosed-moments.js";
import { classify, unscale } from "./classify.js";
import { knownCondition } from "./condition.js";
import { newtonGirard } from "./newton-girard.js";
import { realRoots } from "./real-roots.js";
import type { Outcome, Values } from "./result.js";

export interface EstimateEqualOptions extends SpectrumOptions {
  /** L: the number of distinct population eigenvalues, each of weight 1/L. */
  distinct: number;
}

export type EstimateEqualResult = Outcome<Values, "complex-roots">;

/** The population eigenvalues when their multiplicities are equal, by Newton–Girard. Values may repeat. */
export function estimateEqual(options: EstimateEqualOptions): EstimateEqualResult {
  const spectrum = readSpectrum(options);
  checkCount("distinct", options.distinct, limits.distinct);
  const source = estimatedMoments(spectrum, options.distinct);
  return withRisingPrecision((arithmetic): EstimateEqualResult => {
    const { polynomial, unit } = newtonGirard(source(arithmetic), arithmetic);
    const roots = realRoots(polynomial, arithmetic);
    if (!roots) return { status: "no-solution", case: "complex-roots", tier: arithmetic.name };
    const weights = roots.map(() => 1);
    return classify(
      unscale(roots, unit),
      (values) => ({ values }),
      ({ values }) => knownCondition(values, weights),
      arithmetic.name,
    );
  });
}
