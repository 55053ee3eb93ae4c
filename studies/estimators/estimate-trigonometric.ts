import { pisarenkoAngles } from "./pisarenko.js";
import { type TrigonometricMomentsOptions, trigonometricMoments } from "./trigonometric-moments.js";

interface TrigonometricOptions extends Pick<TrigonometricMomentsOptions, "eigenvalues" | "samples"> {
  readonly distinct: number;
  /** The share of the unit circle onto which [0, λ_max] is wound, up to 1. */
  readonly arc: number;
}

/** ρ̂ from trigonometric moments, ascending. They are always real, but one may fall outside (0, λ_max]. */
export function estimateTrigonometric({
  eigenvalues,
  samples,
  distinct,
  arc,
}: TrigonometricOptions): number[] {
  const frequency = (2 * Math.PI * arc) / eigenvalues[eigenvalues.length - 1];
  const angles = pisarenkoAngles(trigonometricMoments({ eigenvalues, samples, frequency, order: distinct }));
  // The circle is cut opposite the middle of the arc.
  const unwound = angles.map((angle) => (angle < Math.PI * (arc - 1) ? angle + 2 * Math.PI : angle));
  return unwound.map((angle) => angle / frequency).sort((a, b) => a - b);
}
