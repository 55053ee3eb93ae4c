import { type Arithmetic, accumulate, type Ball } from "../arithmetic/ball.js";
import { binaryExponent } from "../arithmetic/float64.js";
import type { SampleSpectrum } from "../input/spectrum.js";
import { powerSums } from "./power-sums.js";

/** A number in scaled form stands for (number/divisor)·2^exponent. */
export interface Unit {
  divisor: Ball;
  exponent: number;
}

/** Moments of a model whose values and weights are scaled: near 1, and with no fractions but dyadic ones. */
export interface EnclosedMoments {
  moments: Ball[];
  valueUnit: Unit;
  weightUnit: Unit;
}

/** Moments that can be had again in a higher precision. */
export type MomentSource = (arithmetic: Arithmetic) => EnclosedMoments;

/**
 * γ̂₀…γ̂_order. The c·γ̂_k are the free cumulants of the companion's moments c·m_k = S_k/M.
 * Multiplying the values by M and the weights by N, each over a power of two, clears every denominator.
 */
export function estimatedMoments(spectrum: SampleSpectrum, order: number): MomentSource {
  const exponent = binaryExponent(spectrum.largest);
  const shift = -binaryExponent(spectrum.samples);
  const sums = powerSums(spectrum.eigenvalues, exponent, order);
  return (arithmetic) => {
    const samples = arithmetic.of(spectrum.samples, shift);
    const dimension = arithmetic.of(spectrum.eigenvalues.length, shift);
    const companion = [arithmetic.of(1)];
    let factor = arithmetic.of(1, shift);
    for (const sum of sums(arithmetic)) {
      companion.push(sum.times(factor));
      factor = factor.times(samples);
    }
    return {
      moments: [dimension, ...freeCumulants(companion).map((cumulant) => cumulant.times(samples))],
      valueUnit: { divisor: samples, exponent },
      weightUnit: { divisor: dimension, exponent: 0 },
    };
  };
}

/** κ₁…κ_K from the series A(u) = 1 + a₁u + … + a_K u^K, by a_n = Σ_s κ_s [u^(n−s)] A^s. */
function freeCumulants(series: Ball[]): Ball[] {
  const order = series.length - 1;
  const cumulants = [...series];
  let power = series;
  for (let s = 1; s < order; s++) {
    for (let n = s + 1; n <= order; n++) cumulants[n] = cumulants[n].minus(cumulants[s].times(power[n - s]));
    const last = power;
    power = last
      .slice(0, order - s)
      .map((first, n) => accumulate(first, 0, n, (j) => last[j].times(series[n - j])));
  }
  return cumulants.slice(1);
}
