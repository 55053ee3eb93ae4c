import { multiply, power, type Rational, rational } from "../arithmetic/rational.js";
import type { SampleSpectrum } from "../input/spectrum.js";
import { powerSums } from "./power-sums.js";

/** Moments as integers: γ_k = integers[k]·unit^k / divisor, with unit and divisor positive. */
export interface IntegerMoments {
  integers: bigint[];
  unit: Rational;
  divisor: bigint;
}

/**
 * γ̂₀…γ̂_order, exactly, from γ̂_k = −[u^k] A(u)^(1−k) / (c (k−1)) with A(u) = 1 + c Σ m_k u^k.
 * Measuring the eigenvalues in units of 1/M makes every coefficient of A, and so of its powers, an integer.
 */
export function exactMoments(spectrum: SampleSpectrum, order: number): IntegerMoments {
  const [dimension, samples] = [BigInt(spectrum.dimension), BigInt(spectrum.samples)];
  const series = powerSums(spectrum.multiples, order).map((total, k) =>
    k === 0 ? 1n : total * samples ** BigInt(k - 1),
  );
  const integers = [dimension, samples * series[1]];
  for (let k = 2; k <= order; k++) {
    integers.push((-samples * coefficientOfPower(series, 1 - k, k)) / BigInt(k - 1));
  }
  return { integers, unit: multiply(spectrum.unit, rational(1n, samples)), divisor: dimension };
}

export function toFractions({ integers, unit, divisor }: IntegerMoments): Rational[] {
  return integers.map((integer, k) => multiply(rational(integer, divisor), power(unit, k)));
}

/** [u^order] A(u)^exponent where A(0) = 1, by J. C. P. Miller's recurrence, which follows from A·B′ = exponent·A′·B. */
function coefficientOfPower(series: readonly bigint[], exponent: number, order: number): bigint {
  const result = [1n];
  for (let n = 1; n <= order; n++) {
    let total = 0n;
    for (let j = 1; j <= n; j++) total += BigInt((exponent + 1) * j - n) * series[j] * result[n - j];
    result.push(total / BigInt(n));
  }
  return result[order];
}
