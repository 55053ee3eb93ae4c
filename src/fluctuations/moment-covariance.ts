import { withRisingPrecision } from "../arithmetic/rising-precision.js";
import { limits } from "../input/limits.js";
import { type CovarianceOptions, readField, readModel } from "../input/model.js";
import { checkCount } from "../input/numbers.js";
import { type CovarianceResult, roundFluctuation } from "./fluctuation.js";
import { encloseModel, realMomentMeans, scaledMomentCovariance } from "./moment-series.js";

export interface MomentCovarianceOptions extends CovarianceOptions {
  /** K ≥ 1: the highest moment. */
  order: number;
}

/** V: the K×K limit covariance of M(γ̂_k − γ_k) for k = 1…K, each entry to about 15 digits. */
export function momentCovariance(options: MomentCovarianceOptions): CovarianceResult {
  const model = readModel(options, limits.modelValues);
  const field = readField(options.field);
  const { order } = options;
  checkCount("order", order, limits.covarianceOrder);
  return withRisingPrecision((arithmetic) => {
    const enclosed = encloseModel(model, arithmetic);
    const scaled = scaledMomentCovariance(enclosed, order);
    const means = realMomentMeans(enclosed, order);
    return roundFluctuation(
      {
        exponents: means.map((_, k) => (k + 1) * enclosed.exponent),
        covariance: (k, l) => scaled[k][l].over(enclosed.ratio),
        realMean: (k) => means[k],
      },
      field,
    );
  });
}
