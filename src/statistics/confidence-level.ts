import { InputError } from "../input/input-error.js";
import { show } from "../input/numbers.js";
import { normalQuantile } from "./normal.js";

export function readLevel(level = 0.95): number {
  if (typeof level === "number" && level > 0 && level < 1) return level;
  throw new InputError(`level must lie strictly between 0 and 1, got ${show(level)}`);
}

/** The z with P(|Z| ≤ z) = `level`: the half-width of an interval, in standard errors. */
export function twoSidedQuantile(level: number): number {
  return -normalQuantile((1 - level) / 2);
}
