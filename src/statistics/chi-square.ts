import { InputError } from "../input/input-error.js";
import { gammaTails, inverseGammaTail } from "./gamma-function.js";
import { checkProbability } from "./probability.js";

function shapeOf(degrees: number): number {
  if (degrees >= 1 && degrees <= 1e12) return degrees / 2;
  throw new InputError(`The degrees of freedom must lie between 1 and 1e12, but they are ${degrees}.`);
}

/** P(χ² > x). */
export function chiSquareTail(x: number, degrees: number): number {
  return gammaTails(shapeOf(degrees), x / 2).upper;
}

/** The x with P(χ² ≤ x) = `probability`. */
export function chiSquareQuantile(probability: number, degrees: number): number {
  return 2 * inverseGammaTail(shapeOf(degrees), "lower", checkProbability(probability));
}

/** The x with P(χ² > x) = `tail`, which stays accurate where 1 − `tail` would round to 1. */
export function chiSquareUpperQuantile(tail: number, degrees: number): number {
  return 2 * inverseGammaTail(shapeOf(degrees), "upper", checkProbability(tail));
}
