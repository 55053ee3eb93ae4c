import { Polynomial } from "./polynomial.js";
import { range, type Series, seriesPower, seriesProduct } from "./series.js";
import { overRatio, populationMoment, ratio, sampleMoment } from "./variables.js";

/** 1 + c Σ moment(k) u^k, up to u^order. */
function momentSeries(moment: (k: number) => Polynomial, order: number): Series {
  return [Polynomial.constant(1), ...range(1, order).map((k) => ratio.times(moment(k)))];
}

/** γ̂_k in the sample moments and c: m₁, and then −[u^k] A(u)^(1−k)/(c (k−1)) with A = 1 + c Σ m_j u^j. */
export function momentEstimate(k: number): Polynomial {
  if (k === 1) return sampleMoment(1);
  return seriesPower(momentSeries(sampleMoment, k), 1 - k)[k].times(overRatio.scaled(-1, k - 1));
}

/** The limit of m_k in the population moments and c: [u^k] (1 + c Σ γ_j u^j)^(k+1)/(c (k+1)). */
export function limitingMoment(k: number): Polynomial {
  return seriesPower(momentSeries(populationMoment, k), k + 1)[k].times(overRatio.scaled(1, k + 1));
}

/**
 * Lemma 1 as printed, M(−1)^k/(2πi N k) ∮ dz/m̂^k, for k ≥ 2. Outside the spectrum m̂(z) = −A(1/z)/z, and the
 * integral is 2πi times the coefficient of 1/z in (1/m̂)^k = z^k·(−1/A)^k.
 */
export function printedLemma(k: number): Polynomial {
  const factor = seriesPower(momentSeries(sampleMoment, k + 1), -1).map((term) => term.scaled(-1));
  const integrand = range(2, k).reduce<Series>((power) => seriesProduct(power, factor), factor);
  return integrand[k + 1].times(overRatio.scaled((-1) ** k, k));
}
