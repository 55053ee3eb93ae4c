import { InputError } from "../../../src/input/input-error.js";

/** A diagnostic's result, or null if the library refuses a model of this size. The estimate stands without it. */
export function withinLimits<Result>(diagnostic: () => Result): Result | null {
  try {
    return diagnostic();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
