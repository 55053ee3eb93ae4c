import { InputError } from "../input/input-error.js";
import { type Decimal, type DecimalContext, decimalContext, printDecimal } from "./decimal.js";

/** A computed number, with what is known of the cancellation in it. */
export interface Approximation {
  value: Decimal;
  /**
   * The size of the terms that cancelled to give it. Two precisions can absorb the same small term and agree
   * on a wrong sum; the working precision must cover the cancellation before their agreement counts.
   */
  magnitude?: Decimal;
  /** The true value is zero or at least this large. Without it, only a computed zero is taken for zero. */
  resolution?: Decimal;
}

export interface RiseOptions {
  /** The first working precision. Default: `digits` + 15. */
  start?: number;
  /** The working precision at which to give up. Default: 20,000. */
  limit?: number;
}

/** Digits beyond those requested on which two precisions must agree. */
const GUARD = 5;

/**
 * Runs `compute` at rising precision until two runs in a row agree on every entry, and prints the later one.
 * `compute` returns undefined when its precision is too low to give an answer at all.
 */
export function riseUntilAgreed(
  digits: number,
  compute: (Context: DecimalContext) => readonly (Decimal | Approximation)[] | undefined,
  { start = digits + 15, limit = 20_000 }: RiseOptions = {},
): string[] {
  let earlier: Decimal[] | undefined;
  for (let precision = start; precision <= limit; ) {
    const settled = compute(decimalContext(precision))?.map((entry) => settle(entry, precision, digits));
    const later = settled?.every((entry) => entry !== undefined) ? settled : undefined;
    if (earlier && later && agree(earlier, later, digits)) {
      // Rounding twice puts an exact tie back on the tie before it is broken.
      return later.map((value) => printDecimal(value.toSignificantDigits(digits + 2 * GUARD), digits));
    }
    // A first usable run needs only a check; a failure needs many more digits.
    precision += later && !earlier ? 15 + Math.ceil(precision / 20) : Math.ceil(precision / 2);
    earlier = later;
  }
  throw new InputError(`${digits} digits do not stand within this route's limit of ${limit} working digits`);
}

/** The entry's value, or zero if it can only be zero, or undefined if rounding errors may swamp it. */
function settle(entry: Decimal | Approximation, precision: number, digits: number): Decimal | undefined {
  const { value, magnitude, resolution }: Approximation = "value" in entry ? entry : { value: entry };
  if (!value.isFinite()) return undefined;
  const noise = (magnitude ?? value).abs().times(`1e${GUARD - precision}`);
  if (resolution?.greaterThan(value.abs().plus(noise))) return value.times(0);
  return noise.times(`1e${digits + GUARD}`).greaterThan(value.abs()) ? undefined : value;
}

function agree(earlier: Decimal[], later: Decimal[], digits: number): boolean {
  const near = (value: Decimal, i: number) =>
    value
      .minus(earlier[i])
      .abs()
      .lte(value.abs().times(`1e-${digits + GUARD}`));
  return earlier.length === later.length && later.every(near);
}
