import { subtract } from "../../../oracles/arithmetic/rational.js";
import { logarithm, widen } from "../analysis/wide-numbers.js";
import { precisionLimits } from "../limits.js";
import type { Population } from "../population.js";
import type { PointTask } from "./point.js";

/** The runs of a search for the least precision cost about as much as three points. */
const searchRuns = 3;

/** L²·(1 + (digits/100)²) for each run, to which its time is roughly proportional. */
export function workOf({ population, precision, targetDigits }: PointTask): number {
  const run = (digits: number) =>
    population.values.length ** 2 * (1 + (Math.min(digits, precisionLimits.digits) / 100) ** 2);
  const search = targetDigits === null ? 0 : searchRuns * run(targetDigits + roughLoss(population));
  return run(typeof precision === "number" ? precision : 0) + search;
}

/** Each of the 2L − 1 moments costs the digits by which the largest value exceeds the smallest gap. */
function roughLoss({ values }: Population): number {
  const gaps = values.slice(1).map((value, i) => logarithm(widen(subtract(value, values[i]))));
  const largest = logarithm(widen(values[values.length - 1]));
  return (2 * values.length - 1) * (largest - Math.min(largest, ...gaps));
}
