/** A population, and the number M of samples drawn from it. */
export interface SampledModel {
  readonly values: readonly number[];
  readonly multiplicities: readonly number[];
  readonly samples: number;
}

export function dimensionOf({ multiplicities }: Pick<SampledModel, "multiplicities">): number {
  return multiplicities.reduce((sum, count) => sum + count);
}

/** The model as the limit theorems see it. */
export function limitOf(model: SampledModel): {
  values: readonly number[];
  weights: number[];
  ratio: number;
} {
  const dimension = dimensionOf(model);
  const weights = model.multiplicities.map((count) => count / dimension);
  return { values: model.values, weights, ratio: dimension / model.samples };
}
