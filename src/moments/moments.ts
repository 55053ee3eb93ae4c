import { isRepresentable, round } from "../arithmetic/ball.js";
import { withRisingPrecision } from "../arithmetic/rising-precision.js";
import { limits } from "../input/limits.js";
import { checkCount, outOfRange } from "../input/numbers.js";
import { readSpectrum, type SpectrumOptions } from "../input/spectrum.js";
import { estimatedMoments } from "./enclosed-moments.js";

export interface MomentsOptions extends SpectrumOptions {
  /** K ≥ 1: the highest moment wanted. */
  order: number;
}

export interface MomentsResult {
  status: "ok";
  /** γ̂₀…γ̂_K. */
  moments: number[];
  /** Absolute bounds on the rounding error of each moment. */
  errorBound: { moments: number[] };
}

/** The consistent estimates γ̂_k of the population moments (Lemma 1, corrected), each to about 15 digits. */
export function moments(options: MomentsOptions): MomentsResult {
  const spectrum = readSpectrum(options);
  checkCount("order", options.order, limits.momentOrder);
  const source = estimatedMoments(spectrum, options.order);
  const rounded = withRisingPrecision((arithmetic) => {
    const { moments, valueUnit, weightUnit } = source(arithmetic);
    let divisor = weightUnit.divisor;
    return moments.map((moment, k) => {
      if (k > 0) divisor = divisor.times(valueUnit.divisor);
      const result = round(moment.over(divisor), k * valueUnit.exponent);
      if (!isRepresentable(result)) throw outOfRange(`the moment of order ${k}`);
      return result;
    });
  });
  return {
    status: "ok",
    moments: rounded.map(({ value }) => value),
    errorBound: { moments: rounded.map(({ error }) => error) },
  };
}
