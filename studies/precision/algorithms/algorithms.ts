import { fromDouble, nearestDouble } from "../../../oracles/arithmetic/double.js";
import type { Rational } from "../../../oracles/arithmetic/rational.js";
import { arithmeticOf, type Precision } from "../arithmetic/precision.js";
import { builtIn } from "./built-in.js";
import { golubWelsch } from "./golub-welsch.js";
import { paperRoute } from "./paper.js";
import type { Failure, Solution } from "./solution.js";

export const algorithmNames = ["paper", "golub-welsch", "built-in"] as const;

export type AlgorithmName = (typeof algorithmNames)[number];

/** The built-in algorithm takes doubles only. The others run in any arithmetic. */
export function algorithmsAt(precision: Precision): AlgorithmName[] {
  return algorithmNames.filter((name) => name !== "built-in" || precision === "float64");
}

/** The exact values of the moments once they are stored in that precision. Undefined if one does not fit. */
export function roundMoments(moments: readonly Rational[], precision: Precision): Rational[] | undefined {
  const { round, exact, isFinite: fits, less, constant } = arithmeticOf(precision);
  const rounded = moments.map(round);
  return rounded.every((moment) => fits(moment) && less(constant(0), moment))
    ? rounded.map(exact)
    : undefined;
}

/** Runs an algorithm on the result of `roundMoments`, and returns the exact value of its answer. */
export function runAlgorithm(
  name: AlgorithmName,
  moments: readonly Rational[],
  precision: Precision,
): Solution<Rational> | Failure {
  if (name === "built-in") return exactly(builtIn(moments.map(nearestDouble)), Number.isFinite, fromDouble);
  const arithmetic = arithmeticOf(precision);
  const algorithm = name === "paper" ? paperRoute : golubWelsch;
  return exactly(algorithm(arithmetic, moments.map(arithmetic.round)), arithmetic.isFinite, arithmetic.exact);
}

function exactly<Real>(
  answer: Solution<Real> | Failure,
  fits: (x: Real) => boolean,
  exact: (x: Real) => Rational,
): Solution<Rational> | Failure {
  if (typeof answer === "string") return answer;
  if (![...answer.values, ...answer.weights].every(fits)) return "out-of-range";
  return { values: answer.values.map(exact), weights: answer.weights.map(exact) };
}
