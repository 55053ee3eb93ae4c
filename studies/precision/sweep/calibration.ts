import { accuracyOf } from "../accuracy.js";
import { type AlgorithmName, algorithmNames } from "../algorithms/algorithms.js";
import type { SweepPoint } from "./point.js";

/** Measured minus predicted digits over a sweep: negative where the prediction promised too much. */
export interface Calibration {
  readonly subject: "rounding" | AlgorithmName;
  /** The points at which either figure is above zero. The others would only flatter the prediction. */
  readonly points: number;
  readonly least: number;
  readonly median: number;
  readonly most: number;
}

export function calibrate(points: readonly SweepPoint[]): Calibration[] {
  return (["rounding", ...algorithmNames] as const).flatMap((subject) => {
    const margins = points
      .flatMap((point) => accuracyOf(point, subject) ?? [])
      .filter(({ predicted, measured }) => predicted || measured)
      .map(({ predicted, measured }) => Math.round(100 * (measured - (predicted ?? 0))) / 100)
      .sort((a, b) => a - b);
    const count = margins.length;
    if (count === 0) return [];
    const median = Math.round(50 * (margins[(count - 1) >> 1] + margins[count >> 1])) / 100;
    return {
      subject,
      points: count,
      least: margins[0],
      median,
      most: margins[count - 1],
    };
  });
}
