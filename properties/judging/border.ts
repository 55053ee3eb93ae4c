import { momentsOf } from "../generating/populations.js";
import { type Answer, numbersOf } from "./read-answer.js";
import { OWN_ROUNDING, toleranceFor, WORST_CASE } from "./tolerance/accuracy.js";
import { dot, largest, square, sum } from "./tolerance/arrays.js";
import { eliminationError } from "./tolerance/elimination.js";
import type { BoundedMoments } from "./tolerance/expectation.js";

/**
 * What is wrong with a solution that was given although Γ is singular. Rounding makes Γ regular, so that is allowed, but it
 * must solve the system for moments within rounding distance, measured in norm against its own largest value.
 * A spare value near zero makes a small pivot, which costs its Vandermonde solve more.
 */
export function borderProblem(
  { moments, bounds, frame }: BoundedMoments,
  answer: Answer,
): { message: string; error: number } | undefined {
  const values = numbersOf(answer, "values").map((value) => value / frame.unit);
  const weights = numbersOf(answer, "weights");
  const distinct = moments.length / 2;
  if (
    values.length !== distinct ||
    weights.length !== distinct ||
    ![...values, ...weights].every(Number.isFinite)
  ) {
    return {
      error: 1,
      message: `Γ is singular, and it gave neither no-solution nor ${distinct} finite values and weights.`,
    };
  }
  const top = 2 * Math.max(1, largest(values));
  const size = sum(weights.map(Math.abs)) + largest(bounds.map((bound, k) => bound / top ** k));
  const vandermonde = square(distinct, (k, j) => values[j] ** k);
  const fromSolving = eliminationError(vandermonde, frame).map(
    (row, k) => dot(row, weights.map(Math.abs)) / top ** k,
  );
  const tolerance =
    toleranceFor(size + WORST_CASE * largest(fromSolving), frame.accuracy) + OWN_ROUNDING * size;
  const implied = momentsOf({ values: values.map((value) => value / top), weights }, moments.length - 1);
  // A relative error a in the values and weights moves the moment k by (k + 1) a.
  const errors = implied.map(
    (moment, k) => (Math.abs(moment - moments[k] / top ** k) - tolerance) / ((k + 1) * size * 2 ** -k),
  );
  const k = errors.findIndex((error) => error > 0);
  if (k < 0) return undefined;
  return {
    error: Math.min(1, Math.max(...errors)),
    message: `Γ is singular, and the solution that it gave does not have the moment γ_${k}.`,
  };
}
