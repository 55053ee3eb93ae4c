export { InputError } from "./input/input-error.js";
export type { ExactList, ExactNumber } from "./input/number.js";
export { type EstimateOptions, type EstimateResult, estimate } from "./inversion/estimate.js";
export {
  type EstimateEqualOptions,
  type EstimateEqualResult,
  estimateEqual,
} from "./inversion/estimate-equal.js";
export {
  type EstimateKnownOptions,
  type EstimateKnownResult,
  estimateKnown,
} from "./inversion/estimate-known.js";
export { type InvertOptions, type InvertResult, invert } from "./inversion/invert.js";
export { type MestreOptions, type MestreResult, mestre } from "./mestre/mestre.js";
export { type MomentsOptions, type MomentsResult, moments } from "./moments/moments.js";
