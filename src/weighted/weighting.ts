import { cholesky, type Triangle, whiten } from "./cholesky.js";
import { type Complex, T } from "./points.js";
import type { Problem } from "./problem.js";
import { clearance, realBias, residualCovariance } from "./residual-law.js";
import { type Population, type Probe, stack } from "./residuals.js";

/** A metric on the residuals. */
export interface Weighting {
  /** Maps stacked residuals to coordinates in which their covariance is the identity. */
  readonly whiten: (vector: number[]) => number[];
  /** The observations less their bias, whitened. */
  readonly target: readonly number[];
}

/** The metric to begin with, before there is a model to take a covariance from. */
export function unweighted({ probes }: Problem): Weighting {
  return { whiten: (vector) => vector, target: stack(probes, (probe) => probe.observed) };
}

/**
 * Under the right model D(w, w̄) is near Im z/Im w. Under a wrong one it can be negative, and the limit law's
 * formula is then no covariance. Such a point is moved up until it is.
 */
function insideDomain({ z, w }: Probe, population: Population, samples: number): Complex {
  let point = w;
  while (clearance(point, population, samples) < (T.valid * z.im) / w.im) {
    point = { re: w.re, im: 1.1 * point.im };
  }
  return point;
}

/** The covariance that `population` gives the stacked residuals, without the ridge. */
export function stackedCovariance({ probes, sample, field }: Problem, population: Population): Triangle {
  const ws = probes.map((probe) => insideDomain(probe, population, sample.samples));
  const factor = field === "real" ? 2 : 1;
  return residualCovariance(ws, population, sample.samples).map((row, i) =>
    row.map((entry, j) => factor * probes[i >> 1].scale * probes[j >> 1].scale * entry),
  );
}

/** The efficient metric if `population` is the truth. */
export function weightingFor(problem: Problem, population: Population): Weighting {
  const { probes, sample, field } = problem;
  const covariance = stackedCovariance(problem, population);
  for (const [i, row] of covariance.entries()) row[i] += T.ridge;
  const factor = cholesky(covariance);
  const centred = stack(probes, (probe) => {
    if (field === "complex") return probe.observed;
    const bias = realBias(insideDomain(probe, population, sample.samples), population, sample.samples);
    return { re: probe.observed.re - bias.re, im: probe.observed.im - bias.im };
  });
  return { whiten: (vector) => whiten(factor, vector), target: whiten(factor, centred) };
}
