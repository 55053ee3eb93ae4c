import { InputError } from "../input/input-error.js";
import { type Arithmetic, UNDECIDED } from "./ball.js";
import { doubleDouble } from "./double-double.js";
import { multiprecision } from "./multiprecision.js";

const MOST_BITS = 2 ** 20;

/** Runs `attempt` in double-double, then with 256, 1,024, 4,096, … bits, until nothing is left undecided. */
export function withRisingPrecision<Result>(
  attempt: (arithmetic: Arithmetic) => Result,
  mostBits = MOST_BITS,
): Result {
  for (let bits = 64; bits <= mostBits; bits *= 4) {
    try {
      return attempt(bits < doubleDouble.bits ? doubleDouble : multiprecision(bits));
    } catch (thrown) {
      if (thrown !== UNDECIDED) throw thrown;
    }
  }
  throw new InputError(`the input is too ill-conditioned for the limit of ${mostBits} bits of precision`);
}

/** The result of `attempt`, or undefined if its balls are too wide. */
export function unlessUndecided<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (thrown) {
    if (thrown === UNDECIDED) return undefined;
    throw thrown;
  }
}
