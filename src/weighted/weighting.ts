import type { Complex } from "../arithmetic/complex.js";
import { cholesky, type Triangle, whiten } from "./cholesky.js";
import type { Problem } from "./problem.js";
import { clearance, realBias, residualCovariance } from "./residual-law.js";
import { type Population, type Probe, stack } from "./residuals.js";
import { type Sample, varianceFactor } from "./sample.js";

/** The cost that a fit minimizes. */
export interface Weighting {
  /** The Cholesky factor of the stacked residuals' covariance. */
  readonly factor: Triangle;
  /** The observations less their bias, whitened. */
  readonly target: readonly number[];
  /** Whether uneven weights cost extra (see penalty.ts). */
  readonly penalized: boolean;
}

/**
 * The variance added to each residual. The limit law leaves some combinations almost none, such as the count of
 * eigenvalues in a separate cluster, and there the terms that it neglects prevail. This is (1/60 eigenvalue)².
 */
export function ridgeOf(sample: Sample): number {
  return 3e-4 * varianceFactor(sample);
}

/** The cost to begin with, before there is a model to take a covariance from. */
export function unweighted({ probes }: Problem): Weighting {
  const target = stack(probes, (probe) => probe.observed);
  const factor: Triangle = [];
  for (let i = 0; i < target.length; i++) {
    factor.push(target.slice(0, i + 1).fill(0));
    factor[i][i] = 1;
  }
  return { factor, target, penalized: false };
}

/**
 * Under the right model D(w, w̄) is near Im z/Im w. Under a wrong one it can be negative, and the limit law's
 * formula is then no covariance. Such a point is moved up until D has half the size that it should.
 */
function insideDomain({ z, w }: Probe, population: Population, samples: number): Complex {
  let point = w;
  while (clearance(point, population, samples) < z.im / (2 * w.im)) {
    point = { re: w.re, im: 1.1 * point.im };
  }
  return point;
}

/** The cost that is efficient if `population` is the truth. */
export function weightingFor({ probes, sample }: Problem, population: Population): Weighting {
  const ws = probes.map((probe) => insideDomain(probe, population, sample.samples));
  const covariance = residualCovariance(ws, population, sample.samples);
  for (const [i, row] of covariance.entries()) {
    const scale = varianceFactor(sample) * probes[i >> 1].scale;
    for (let j = 0; j <= i; j++) row[j] *= scale * probes[j >> 1].scale;
    row[i] += ridgeOf(sample);
  }
  const centred = stack(probes, ({ observed }, j) => {
    if (sample.field === "complex") return observed;
    const bias = realBias(ws[j], population, sample.samples);
    return { re: observed.re - bias.re, im: observed.im - bias.im };
  });
  const factor = cholesky(covariance);
  return { factor, target: whiten(factor, centred), penalized: true };
}
