import type { EntryLaw } from "../../src/simulation/entry-laws.js";
import type { SampledModel } from "../../src/simulation/sampled-model.js";

/** A population, and how it is sampled. */
export interface Setting extends SampledModel {
  readonly law: EntryLaw;
}

/** Complex Gaussian data with equal weights, as in the paper. */
export function evenSetting(values: readonly number[], dimension: number, samples: number): Setting {
  const multiplicities = values.map(() => dimension / values.length);
  return { values, multiplicities, samples, law: "complex-gaussian" };
}
