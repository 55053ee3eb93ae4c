import type { Decimal } from "../../../oracles/arithmetic/decimal.js";
import { covariance } from "../../../oracles/fluctuations/covariance.js";
import type { Solution } from "../algorithms/solution.js";
import { logarithm, Wide, widen } from "../analysis/wide-numbers.js";
import type { Population } from "../population.js";
import { spell } from "../spell.js";
import type { Design } from "./design.js";

/** √Θ_ii/M for each value and weight. `samples` may be a figure beyond the range of a double. */
export function standardErrors(
  { values, weights }: Population,
  { dimension, field }: Design,
  samples: Decimal,
): Solution<Decimal> {
  const ratio = `${dimension}/${samples.toFixed()}`;
  const { matrix } = covariance({
    values: values.map(spell),
    weights: weights.map(spell),
    ratio,
    field,
    digits: 12,
  });
  const errors = matrix.map((row, i) => new Wide(row[i]).sqrt().div(samples));
  return { values: errors.slice(values.length), weights: errors.slice(0, values.length) };
}

export function relativeErrors(population: Population, errors: Solution<Decimal>): Solution<Decimal> {
  const relative = (part: "values" | "weights") =>
    errors[part].map((error, i) => error.div(widen(population[part][i])));
  return { values: relative("values"), weights: relative("weights") };
}

/** −log₁₀ of the largest relative error. */
export function digitsLeft({ values, weights }: Solution<Decimal>): number {
  return -logarithm(Wide.max(...values, ...weights));
}
