import { type Ball, isRepresentable, type Rounded, round } from "../arithmetic/ball.js";
import { outOfRange } from "../input/numbers.js";
import type { Unit } from "../moments/enclosed-moments.js";
import type { Outcome, Tier } from "./result.js";

export function unscale(balls: Ball[], { divisor, exponent }: Unit): Rounded[] {
  return balls.map((ball) => round(ball.over(divisor), exponent));
}

/**
 * The result for a real solution whose entries are `entries`. `shape` arranges a list in that order as an
 * answer, and is used for the numbers and for their error bounds.
 */
export function classify<Answer>(
  entries: Rounded[],
  shape: (numbers: number[]) => Answer,
  conditionOf: (answer: Answer) => number,
  tier: Tier,
): Outcome<Answer, never> {
  const answer = shape(entries.map(({ value }) => value));
  const diagnostics = {
    condition: conditionOf(answer),
    errorBound: shape(entries.map(({ error }) => error)),
    tier,
  };
  if (entries.every(({ sign }) => sign > 0)) {
    if (!entries.every(isRepresentable)) throw outOfRange("the solution");
    return { status: "ok", case: "admissible", ...answer, ...diagnostics };
  }
  return entries.every(({ value }) => Number.isFinite(value))
    ? { status: "no-solution", case: "inadmissible", realSolution: answer, ...diagnostics }
    : { status: "no-solution", case: "inadmissible", tier };
}
