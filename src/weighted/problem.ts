import type { Chain } from "./chain.js";
import { choosePoints, type Sample } from "./points.js";
import { type Probe, probeAt } from "./residuals.js";

/** All that a fit needs to know. */
export interface Problem {
  readonly sample: Sample;
  readonly field: "real" | "complex";
  readonly probes: readonly Probe[];
  /** Bounds on log ρ_i. */
  readonly logValues: Chain;
  /** Bounds on N₁ + … + N_i: a component holds at least one eigenvalue. */
  readonly totals: Chain;
  /** The N_i, where the caller knows them. */
  readonly multiplicities?: readonly number[];
}

/** Values that the fit would merge stay this far apart, relatively. */
export const smallestGap = 2 ** -30;

/**
 * The sample's extreme eigenvalues lie outside the population's, so they bound the values. Where some are
 * zero, the lower bound is a value too small to have moved the least non-zero one.
 */
function valueBounds({ eigenvalues, dimension, samples }: Sample): Chain {
  const unseen = eigenvalues.length < dimension ? Math.log(dimension * samples) : 0;
  const high = Math.log(eigenvalues[eigenvalues.length - 1]);
  return { low: Math.log(eigenvalues[0]) - unseen, high, gap: smallestGap };
}

export function poseProblem(
  sample: Sample,
  field: Problem["field"],
  distinct: number,
  multiplicities?: readonly number[],
): Problem {
  const { low, high, gap } = valueBounds(sample);
  return {
    sample,
    field,
    probes: choosePoints(sample, distinct + 1).map((z) => probeAt(sample, z)),
    logValues: { low: Math.min(low, high - (distinct - 1) * gap), high, gap },
    totals: { low: 1, high: sample.dimension - 1, gap: 1 },
    multiplicities,
  };
}
