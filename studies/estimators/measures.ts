import { approximateRoots } from "../../oracles/inversion/approximate-roots.js";
import type { Complex } from "../../src/arithmetic/complex.js";
import { estimate } from "../../src/inversion/estimate.js";
import { entryLaws } from "../../src/simulation/entry-laws.js";
import { estimateWeighted } from "../../src/weighted/estimate-weighted.js";
import { estimateTrigonometric } from "./estimate-trigonometric.js";
import type { Setting } from "./setting.js";

/** The shares of the circle that the trigonometric estimator is tried with. */
export const arcs = [0.25, 0.5, 1] as const;

/** How one estimator did on one draw. */
export interface Attempt {
  /** Σ |ρ̂_i/ρ_i − 1|². */
  readonly error: number;
  readonly admissible: boolean;
}

function errorOf(roots: readonly Complex[], { values }: Setting): number {
  return roots
    .toSorted((a, b) => a.re - b.re)
    .reduce((sum, { re, im }, i) => sum + (re / values[i] - 1) ** 2 + (im / values[i]) ** 2, 0);
}

function realAttempt(values: readonly number[], setting: Setting): Attempt {
  const roots = values.map((re) => ({ re, im: 0 }));
  return { error: errorOf(roots, setting), admissible: values[0] > 0 };
}

function requestFor(eigenvalues: Float64Array, { values, samples, law }: Setting) {
  return { eigenvalues, samples, distinct: values.length, field: entryLaws.get(law)?.field };
}

/** What a study can take from one draw. */
export const measures = {
  /** The paper's estimator, the weighted one, and the trigonometric one on each arc. Complex roots count too. */
  attempts(eigenvalues: Float64Array, setting: Setting): Attempt[] {
    const request = requestFor(eigenvalues, setting);
    const roots = approximateRoots(request);
    return [
      { error: roots ? errorOf(roots, setting) : Infinity, admissible: estimate(request).status === "ok" },
      realAttempt(estimateWeighted(request).values, setting),
      ...arcs.map((arc) => realAttempt(estimateTrigonometric({ ...request, arc }), setting)),
    ];
  },
  /** The weighted estimate with the right L, and the L that it picks when it is given none. */
  inference(eigenvalues: Float64Array, setting: Setting) {
    const request = requestFor(eigenvalues, setting);
    return {
      ...estimateWeighted(request),
      picked: estimateWeighted({ ...request, distinct: undefined }).distinct,
    };
  },
};

export type Measure = keyof typeof measures;
export type Outcome<Name extends Measure> = ReturnType<(typeof measures)[Name]>;
