export {
  type ArbitraryOptions,
  modelArbitrary,
  populationArbitrary,
  requestArbitrary,
  spectrumArbitrary,
} from "./arbitraries.js";
export type { Fields, OpName, Request } from "./ops/shapes.js";
export { type PropertyTest, type PropertyTestOptions, propertyTests } from "./property-tests.js";
export type { Implementation } from "./run/implementation.js";
export type { VerifyOptions } from "./run/options.js";
export type { RunResult } from "./run/result.js";
export { verify } from "./verify.js";
