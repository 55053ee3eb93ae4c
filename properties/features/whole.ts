import { sum } from "../judging/tolerance/arrays.js";
import type { Fields } from "../ops/shapes.js";

/** The largest N at which a model counts as whole. */
export const MOST_WHOLE_DIMENSION = 1000;

/** Code that takes a list of population eigenvalues seldom expects fewer. */
const LEAST_DIMENSION = 10;

/** A quotient of whole numbers is rounded once, and its product with one of them once more. */
export const isWhole = (value: number) =>
  value > 0.5 && Math.abs(value - Math.round(value)) <= 2 * Number.EPSILON * value;

/** Whole multiplicities and a whole M that give this model, if there are any with N ≤ 1,000. */
export function wholeFormOf({ weights, ratio }: Pick<Fields<"support">, "weights" | "ratio">) {
  for (let least = weights.length; least <= MOST_WHOLE_DIMENSION; least++) {
    if (!isWhole(least / ratio) || !weights.every((weight) => isWhole(weight * least))) continue;
    const dimension = least * Math.ceil(LEAST_DIMENSION / least);
    const multiplicities = weights.map((weight) => Math.round(weight * dimension));
    if (sum(multiplicities) === dimension) return { multiplicities, samples: Math.round(dimension / ratio) };
  }
  return undefined;
}
