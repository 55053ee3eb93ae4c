import { InputError } from "../../../src/input/input-error.js";
import type { Remarks } from "../../files/remarks.js";
import { counted } from "../../output/wording.js";

/** How finely a file's numbers were computed and written, as far as their values show. */
export interface Precision {
  /** The relative error that arithmetic may have left: float32's, unless the numbers show more digits. */
  readonly arithmetic: number;
  /** The most significant digits and the most decimals that any of them has. Infinite past float32's nine. */
  readonly digits: number;
  readonly decimals: number;
}

const singlePrecision = 2 ** -23;
/** Half of a double's digits: far above any solver's error, and far below any sampling error. */
const doublePrecision = 2 ** -26;

export function precisionOf(parts: readonly (Float64Array | undefined)[]): Precision {
  let [digits, decimals] = [0, Number.NEGATIVE_INFINITY];
  for (const part of parts) {
    for (const number of part ?? []) {
      if (number === 0) continue;
      const [mantissa, exponent] = Math.abs(number).toExponential().split("e");
      const length = mantissa.replace(".", "").length;
      digits = Math.max(digits, length);
      decimals = Math.max(decimals, length - 1 - Number(exponent));
      if (digits <= 9) continue;
      const isSingle = parts.every((each) => each?.every((value) => Math.fround(value) === value) ?? true);
      return {
        arithmetic: isSingle ? singlePrecision : doublePrecision,
        digits: Infinity,
        decimals: Infinity,
      };
    }
  }
  return { arithmetic: singlePrecision, digits, decimals };
}

/** The most by which writing can have changed an entry, whether to fixed decimals or to significant digits. */
export function writingError(entry: number, { digits, decimals }: Precision): number {
  return 0.5 * Math.max(10 ** -decimals, Math.abs(entry) * 10 ** (1 - digits));
}

/** A float64 solver cannot tell eigenvalues below this from zero. */
export function solverResolution(ascending: Float64Array): number {
  return ascending.length * Number.EPSILON * ascending[ascending.length - 1];
}

/**
 * Sets round-off to zero: the negative eigenvalues, the N − M that the rank rules out, and any that are no
 * larger than those. Either of the first two kinds is an error beyond `tolerance`.
 */
export function zeroRoundOff(
  ascending: Float64Array,
  samples: number,
  tolerance: number,
  remarks: Remarks,
): void {
  const largest = ascending[ascending.length - 1];
  if (ascending[0] < -tolerance) {
    throw new InputError(
      `It has the negative eigenvalue ${brief(ascending[0])}, and round-off explains only ${brief(-tolerance)}. ` +
        "A covariance matrix has none.",
    );
  }
  const lastRuledOut = ascending[ascending.length - samples - 1] ?? 0;
  if (lastRuledOut > tolerance) {
    const rank = ascending.filter((value) => value > tolerance).length;
    throw new InputError(
      `${rank} eigenvalues are not zero, but M = ${samples} samples give at most ${samples}. Check --samples.`,
    );
  }
  const noise = Math.max(-ascending[0], lastRuledOut, 0);
  if (noise === 0) return;
  const threshold = Math.max(Math.min(2 * noise, tolerance), solverResolution(ascending));
  const zeroed = ascending.filter((value) => value !== 0 && value <= threshold);
  const size = Math.max(noise, zeroed[zeroed.length - 1]);
  ascending.fill(0, 0, ascending.findLastIndex((value) => value <= threshold) + 1);
  remarks.note(
    `${counted(zeroed.length, "eigenvalue")} within ${brief(size / largest)} of zero, relative to the largest, counted as round-off.`,
  );
}

const brief = (number: number) => String(Number(number.toPrecision(3)));
