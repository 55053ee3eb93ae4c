import { type Bracket, bracketOn } from "../arithmetic/bracket.js";
import { bitLength, shift } from "../arithmetic/integer.js";
import { onGrid, type Polynomial, valueAndSlopeAt } from "./polynomial.js";

/**
 * A bracket [x − 1, x + 1]·2^goal inside the given one, for a goal below its exponent. Newton's method only
 * guesses x: the proof is the change of sign. Undefined where the guess fails.
 */
export function narrowByNewton(p: Polynomial, bracket: Bracket, goal: number): Bracket | undefined {
  const { low, width, exponent } = bracket;
  const x = iterate(p, 2n * low + width, exponent - 1, goal);
  if (x === undefined) return undefined;
  const isInside = shift(low, exponent - goal) < x && x < shift(low + width, exponent - goal);
  return isInside ? bracketOn(onGrid(p), x - 1n, 2n, goal) : undefined;
}

/** Allows for the factor x·p″/2p′ by which a step's error exceeds the square of the last one. */
const CURVATURE_BITS = 4;

/**
 * Newton's method from start·2^exponent, carrying only as many bits as the next step can get right, and ending in
 * units of 2^goal. It gives up unless it converges quadratically, and on a point that is exactly a root.
 */
function iterate(p: Polynomial, start: bigint, exponent: number, goal: number): bigint | undefined {
  let x = start;
  let length = bitLength(start);
  const lastLength = length + exponent - goal;
  for (let settled = 0, more = length; ; more = Math.max(4 * settled - length, 0)) {
    const { value, slope } = valueAndSlopeAt(p, x, goal + lastLength - length);
    if (value === 0n || slope === 0n) return undefined;
    more = Math.min(more, lastLength - length);
    const step = shift(value, more) / slope;
    x = shift(x, more) - step;
    length += more;
    // The step left this many leading bits alone, so about twice as many are now right.
    const unmoved = length - bitLength(step);
    if (length === lastLength && 2 * unmoved >= length + CURVATURE_BITS) return x;
    if (unmoved <= 1.5 * settled) return undefined;
    settled = unmoved;
  }
}
