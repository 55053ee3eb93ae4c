import type { Chain } from "./chain.js";
import { choosePoints } from "./points.js";
import { type Probe, probeAt } from "./residuals.js";
import type { Sample } from "./sample.js";

/** All that a fit needs to know. Its unknowns are the L logarithms of the values, then the L − 1 totals. */
export interface Problem {
  readonly sample: Sample;
  readonly probes: readonly Probe[];
  /** Bounds on log ρ_i. */
  readonly logValues: Chain;
  /** Bounds on the totals N₁ + … + N_i: a component holds at least one eigenvalue. */
  readonly totals: Chain;
  /** The N_i, where the caller knows them. The totals are then no unknowns. */
  readonly multiplicities: readonly number[] | undefined;
}

/** Values that the fit would merge stay this far apart, relatively. */
const smallestGap = 2 ** -36;

/**
 * Sampling spreads the eigenvalues out, so the extreme ones bound the values. Where some are zero, the lower
 * bound is a value too small to have moved the least of the others.
 */
function valueBounds({ eigenvalues, dimension, samples }: Sample, distinct: number): Chain {
  const unseen = eigenvalues.length < dimension ? Math.log(dimension * samples) : 0;
  const high = Math.log(eigenvalues[eigenvalues.length - 1]);
  const low = Math.min(Math.log(eigenvalues[0]) - unseen, high - (distinct - 1) * smallestGap);
  return { low, high, gap: smallestGap };
}

/** A problem with points enough to fit `distinct` values and still test the fit. */
export function poseProblem(sample: Sample, distinct: number, multiplicities?: readonly number[]): Problem {
  return {
    sample,
    probes: choosePoints(sample, distinct + 1).map((z) => probeAt(sample, z)),
    logValues: valueBounds(sample, distinct),
    totals: { low: 1, high: sample.dimension - 1, gap: 1 },
    multiplicities,
  };
}
