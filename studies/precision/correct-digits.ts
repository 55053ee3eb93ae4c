import { compare, divide, type Rational, subtract } from "../../oracles/arithmetic/rational.js";
import type { Solution } from "./algorithms/solution.js";
import { logarithm, widen } from "./analysis/wide-numbers.js";

/** −log₁₀ of the largest relative error among the values, and among the weights. The truth is ascending. */
export function correctDigits(answer: Solution<Rational>, truth: Solution<Rational>) {
  const order = [...answer.values.keys()].sort((i, j) => compare(answer.values[i], answer.values[j]));
  const worst = (part: "values" | "weights") =>
    Math.min(
      ...truth[part].map((x, rank) => -logarithm(widen(divide(subtract(answer[part][order[rank]], x), x)))),
    );
  const [values, weights] = [worst("values"), worst("weights")];
  return { values, weights, worst: Math.min(values, weights) };
}

/** Digits as they are reported: from none to `most`, and rounded down to two decimals. */
export function reportedDigits(digits: number, most = Number.POSITIVE_INFINITY): number {
  return Math.floor(100 * Math.max(0, Math.min(digits, most))) / 100;
}
