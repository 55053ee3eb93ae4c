import { moments as exactMoments } from "../../../oracles/moments/moments.js";
import { type Accuracy, oracleDigits, WORST_CASE } from "../../judging/tolerance/accuracy.js";
import { largest } from "../../judging/tolerance/arrays.js";
import { type Frame, frameOf, inUnits } from "../../judging/tolerance/expectation.js";
import type { Fields } from "../shapes.js";
import { correctedMoments, sampleMoments } from "./series.js";

export type Spectrum = Pick<Fields<"moments">, "eigenvalues" | "samples">;

/**
 * What rounding may cost γ̂_k, over ε.
 *
 * A series or recurrence errs by a_k, which is γ̂_k's polynomial with every term positive. The paper's own route,
 * quadrature on a circle of radius about 2 λ_max, sums terms as large as (2 λ_max)ᵏ/c that cancel, and so does one
 * through the power sums of the zeros μ̂. All of them sum over N terms, which for a large N costs a further factor.
 */
function momentBounds({ eigenvalues, samples }: Spectrum, order: number, frame: Frame): number[] {
  const ratio = eigenvalues.length / samples;
  const radius = (2 * largest(eigenvalues)) / frame.unit;
  const summation = Math.max(1, eigenvalues.length / 64);
  const positive = correctedMoments(sampleMoments(eigenvalues, order, frame.unit), -ratio);
  return positive.map((terms, k) =>
    k === 0 ? 1 : summation * (terms + (WORST_CASE * radius ** k) / (ratio * k)),
  );
}

/** γ̂₀…γ̂_order, from the exact oracle unless they are `given`, and their bounds. */
export function estimatedMoments(spectrum: Spectrum, order: number, accuracy: Accuracy, given?: string[]) {
  const { eigenvalues, samples } = spectrum;
  const frame = frameOf(largest(eigenvalues), accuracy);
  const exact =
    given ?? exactMoments({ eigenvalues, samples, order, digits: oracleDigits(accuracy) }).moments;
  const moments = exact.map((moment, k) => inUnits(moment, k, frame));
  return { frame, exact, moments, bounds: momentBounds(spectrum, order, frame) };
}
