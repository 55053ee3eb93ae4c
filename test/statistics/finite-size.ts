import { dot } from "../../properties/judging/tolerance/arrays.js";
import { distancesToSingularity } from "../../properties/statistics/limit-law.js";
import type { CovarianceResult } from "../../src/fluctuations/fluctuation.js";
import type { Field } from "../../src/input/model.js";
import type { SampledModel } from "../../src/simulation/sampled-model.js";
import { parameterDirections, whitenedDirections } from "./directions.js";

// A law at a finite size differs from its limit for two reasons. The allowances below are their leading
// terms, not proved bounds. M is raised until they hold, which makes c small; `assess` covers c near 0.4 and above 1.
//
// Curvature. An estimator is singular where a value meets its neighbour or zero, or a weight meets zero. If that is
// 1/η standard errors away, a standardized error behaves like x/(1 − ηx), with x normal around the bias b. So its
// quantile z moves by ηz², its variance by 8η² + 4ηb, and its kurtosis by 72η².
//
// Graininess. The error holds a sum of squares over an n×n block, n being a multiplicity: a χ² with d = n² degrees
// for complex data and about n²/2 for real. So the quantile moves by √(2/d)(z² − 1)/3 and the kurtosis by 12/d. The
// variance is off by 1/n² for complex data and 1/n for real.

const mostCurvature = 0.05;
/** The least multiplicity that the allowances provide for. */
const leastMultiplicity = { complex: 16, real: 30 } as const;
const leastDegrees = Math.min(leastMultiplicity.complex ** 2, leastMultiplicity.real ** 2 / 2);
const mostVarianceError = 0.06;

/** What the checks of a central limit theorem allow on top of sampling error. `isNearLimit` says where that suffices. */
export const allowances = {
  /** A variance may be off by this share. */
  variance: mostVarianceError,
  /** The fourth standardized moment, which is 3 in the limit, may reach this. */
  kurtosis: 3 + 72 * mostCurvature ** 2 + 12 / leastDegrees,
  /** The quantile z may move by this times 1 + z². */
  quantile: mostCurvature + Math.sqrt(2 / leastDegrees) / 3,
} as const;

/** Whether every direction that the checks look in is within the allowances. `limit` has any weights first, as Θ does. */
export function isNearLimit(model: SampledModel, limit: CovarianceResult, field: Field): boolean {
  if (Math.min(...model.multiplicities) < leastMultiplicity[field]) return false;
  const deviations = limit.matrix.map((row, i) => Math.sqrt(row[i]));
  const [all, distinct] = [distancesToSingularity(model), model.values.length];
  const distances = [...all.slice(distinct, deviations.length), ...all.slice(0, distinct)];
  const secondOrder = deviations.map((deviation, i) => deviation ** 2 / (model.samples * distances[i]));
  const graininess = Math.min(...model.multiplicities) ** (field === "real" ? -1 : -2);
  return [...parameterDirections(limit.matrix), ...whitenedDirections(limit.matrix)].every(
    ({ coefficients }) => {
      // In a combination the first-order errors may cancel while the second-order ones add.
      const curvature = dot(coefficients.map(Math.abs), secondOrder);
      const bias = Math.abs(dot(coefficients, limit.bias));
      return (
        curvature <= mostCurvature &&
        8 * curvature ** 2 + 4 * curvature * bias + graininess <= mostVarianceError
      );
    },
  );
}
