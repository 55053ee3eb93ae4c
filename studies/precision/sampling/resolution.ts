import type { Decimal } from "../../../oracles/arithmetic/decimal.js";
import { subtract } from "../../../oracles/arithmetic/rational.js";
import { InputError } from "../../../oracles/input/input-error.js";
import { normalQuantile } from "../../../src/statistics/normal.js";
import { logarithm, Wide, widen } from "../analysis/wide-numbers.js";
import type { Population } from "../population.js";
import { spell } from "../spell.js";
import type { Design } from "./design.js";
import { standardErrors } from "./standard-errors.js";

/** When the 95% intervals of two neighbouring values stop overlapping. Each M is rounded up to three digits. */
export interface Resolution {
  readonly values: readonly [string, string];
  /** Whether they do at the given N and M. */
  readonly resolved: boolean;
  /** The M needed if N grows with it. */
  readonly samplesAtSameRatio: string;
  /** The M needed if N stays as it is. Null if Θ at that M is past the oracle's limits. */
  readonly samplesAtSameDimension: string | null;
}

const halfWidth = normalQuantile(0.975);

/** `errors` are the values' standard errors at the design's M. */
export function resolutions(
  population: Population,
  design: Design,
  errors: readonly Decimal[],
): Resolution[] {
  return population.values.slice(1).map((upper, i) => {
    const lower = population.values[i];
    const gap = widen(subtract(upper, lower));
    const overlap = (list: readonly Decimal[]) =>
      list[i]
        .plus(list[i + 1])
        .times(halfWidth)
        .div(gap);
    const overlapAt = (samples: Decimal) => overlap(standardErrors(population, design, samples).values);
    return {
      values: [spell(lower), spell(upper)],
      resolved: overlap(errors).lte(1),
      // At a fixed ratio Θ is fixed, and the errors fall as 1/M.
      samplesAtSameRatio: roundUp(overlap(errors).times(design.samples), 3).toString(),
      samplesAtSameDimension: samplesForNoOverlap(design.samples, overlap(errors), overlapAt),
    };
  });
}

function roundUp(samples: Decimal, digits: number): Decimal {
  return samples.toSignificantDigits(digits, Wide.ROUND_UP).ceil();
}

/**
 * At a fixed N each variance is a polynomial in 1/M with positive terms, so log overlap is convex in log M, with
 * a slope of at most −½. On a curve so nearly straight the secant method needs a handful of steps.
 */
function samplesForNoOverlap(start: number, overlap: Decimal, overlapAt: (samples: Decimal) => Decimal) {
  let [samples, height, slope] = [new Wide(start), logarithm(overlap), -0.5];
  try {
    for (let steps = 0; steps < 30; steps++) {
      const next = roundUp(samples.times(Wide.pow(10, -height / slope)), 6);
      const run = logarithm(next.div(samples));
      if (Math.abs(run) < 1e-5) break;
      const nextHeight = logarithm(overlapAt(next));
      [samples, height, slope] = [next, nextHeight, (nextHeight - height) / run];
    }
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
  return roundUp(samples, 3).toString();
}
