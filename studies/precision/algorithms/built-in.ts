import { InputError } from "../../../src/input/input-error.js";
import { invert } from "../../../src/inversion/invert.js";
import type { Failure, Solution } from "./solution.js";

/** The library's `invert`. It takes and returns doubles, and chooses its own working precision. */
export function builtIn(moments: readonly number[]): Solution<number> | Failure {
  try {
    const result = invert({ moments });
    return result.status === "ok" ? result : result.case;
  } catch (error) {
    // Finite moments are refused only for a solution that no double can hold.
    if (error instanceof InputError) return "out-of-range";
    throw error;
  }
}
