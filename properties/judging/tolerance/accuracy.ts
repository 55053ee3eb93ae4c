import type { Settings } from "../../running/result.js";

/** What a run may ask of a candidate. Tolerances and generators both follow from it. */
export interface Accuracy {
  /** The candidate's unit roundoff ε. */
  readonly roundoff: number;
  /** −log₁₀ ε. */
  readonly digits: number;
  /** Decades on either side of 1 that its arithmetic holds, less a margin. */
  readonly decades: number;
  /** Whether to ask for the built-in estimator's accuracy and range, not a textbook's. */
  readonly strict: boolean;
  /** The relative error that it allows itself beyond rounding. A target's `allowance` says what that means. */
  readonly stated: number;
  /** Whether the right answers come from the decimal oracle, and not the exact one. */
  readonly byDecimal?: true;
}

/**
 * Tolerance = SAFETY · ε · bound. Each bound counts one rounding for each term, to first order; a real
 * program commits a few dozen, and an encoder that prints 15 digits adds up to 45 ε.
 */
export const SAFETY = 1024;

/**
 * The weight of a bound that already takes the worst case of a whole algorithm, such as the backward
 * error of Gaussian elimination. Such a bound needs less of `SAFETY` than a count of single roundings.
 */
export const WORST_CASE = 1 / 16;

/** A verdict needs one digit: the tolerance must be below this share of what it has to resolve. */
export const RESOLUTION = 0.1;

export const FLOAT64_ROUNDOFF = 2 ** -53;

/** What a check allows for its own float64 arithmetic, relative to the sum of the sizes of its terms. */
export const OWN_ROUNDING = 64 * FLOAT64_ROUNDOFF;

export function accuracyOf(
  { precision, profile, oracle }: Pick<Settings, "precision" | "profile" | "oracle">,
  stated = 0,
): Accuracy {
  const roundoff =
    precision === "float64" ? FLOAT64_ROUNDOFF : precision === "float32" ? 2 ** -24 : 5 * 10 ** -precision;
  const decades = precision === "float32" ? 30 : 280;
  return {
    roundoff,
    digits: -Math.log10(roundoff),
    decades,
    strict: profile === "strict",
    stated,
    ...(oracle === "decimal" && { byDecimal: true }),
  };
}

/** Digits to ask of an oracle, so that its own rounding is far below every tolerance. */
export function oracleDigits(accuracy: Accuracy): number {
  return Math.max(25, Math.ceil(accuracy.digits) + 9);
}

/** Requests are placed by their scale alone, so what is formed from them may use this much of the range's margin. */
const INTO_MARGIN = 1.08;

/** Whether the candidate's arithmetic holds a number of this size, with room to work. */
export function fitsRange(size: number, { decades }: Accuracy): boolean {
  return Math.abs(Math.log10(size)) <= INTO_MARGIN * decades;
}

export function toleranceFor(bound: number, accuracy: Accuracy): number {
  return SAFETY * accuracy.roundoff * bound;
}

/**
 * Under `strict`, tightens a bound to what the built-in estimator promises: 12 of float64's 16 digits,
 * unless twice the working precision would lose more.
 */
export function sharpened(bound: number, value: number, accuracy: Accuracy): number {
  if (!accuracy.strict) return bound;
  return Math.min(bound, 10 * Math.abs(value) + toleranceFor(bound, accuracy));
}

/** Whether rounding may cost an entry of this size less than a tenth of `room`. */
export function staysWithin(room: number, bound: number, size: number, accuracy: Accuracy): boolean {
  return toleranceFor(sharpened(bound, size, accuracy), accuracy) < RESOLUTION * room;
}
