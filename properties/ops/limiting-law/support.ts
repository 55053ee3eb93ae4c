import { modelFor } from "../../generating/designs/model.js";
import { geometric } from "../../generating/designs/population.js";
import { type Model, modelExamples } from "../../generating/models.js";
import { consult } from "../../judging/consult.js";
import { type Accuracy, staysWithin, toleranceFor, WORST_CASE } from "../../judging/tolerance/accuracy.js";
import { largest, without } from "../../judging/tolerance/arrays.js";
import { inUnits, solution, targetOf, undecidable } from "../../judging/tolerance/expectation.js";
import type { Op } from "../op.js";
import { lawFamilies } from "./families.js";
import {
  crowding,
  curvature,
  expandsInRange,
  expansionLoss,
  inFrame,
  overValues,
  preimage,
  saddles,
} from "./float-law.js";

/** Up to this L, an eigenvalue solver finds the roots of a polynomial of degree 2L as if it had only rounded the coefficients. */
const WELL_BALANCED = 5;

/** How much worse it may do with each further value. */
const IMBALANCE = 64;

/** What expanding the factors of the other values loses at one value. */
const lossAt = ({ values }: Model, k: number) =>
  expansionLoss({ values: without(values, k) }, { re: values[k], im: 0 }) ** 2;

/**
 * The weight of errors in the coefficients of z′'s numerator. Values four or more times apart balance well at any L.
 * This envelope is not derived, but fitted to LAPACK's errors on companion matrices.
 */
function solverWeight(model: Model): number {
  const beyond = Math.max(0, model.values.length - WELL_BALANCED);
  const crowded = largest(model.values.map((_, k) => lossAt(model, k)));
  return WORST_CASE * Math.min(IMBALANCE ** beyond, IMBALANCE * crowded ** 3);
}

interface Weighed extends Model {
  readonly solverWeight: number;
}

/** What rounding may cost z′(w), over ε, for a program that expands its numerator. */
function slopeBound(model: Weighed, w: number): number {
  return 1 + model.solverWeight * expansionLoss(model, { re: w, im: 0 }) ** 2;
}

/** Whether rounding can neither open nor close a gap. */
function gapsAreClear(model: Weighed, accuracy: Accuracy): boolean {
  return saddles(model).every((w) =>
    staysWithin(Math.abs(crowding(model, w) - 1), slopeBound(model, w), 1, accuracy),
  );
}

/**
 * Whether rounding cannot change the sign of that numerator at a value. Beside a faint one, z′ may have two zeros so
 * near the real axis that they land on it, and make up a gap.
 */
function polesAreClear(model: Weighed, accuracy: Accuracy): boolean {
  return model.values.every((w, k) => {
    const terms = 1 + overValues(model, (value) => (value / (w + value)) ** 2);
    return staysWithin(
      model.ratio * model.weights[k],
      4 * model.solverWeight * terms * lossAt(model, k),
      1,
      accuracy,
    );
  });
}

/**
 * Whether rounding cannot erase an interval, given the zeros of z′ at the edges. Beside a faint value two of them
 * lie so close that they may merge, and leave the real axis.
 */
function intervalsAreClear(model: Weighed, zeros: number[], accuracy: Accuracy): boolean {
  return zeros.every((w, k) => {
    const otherEnd = zeros[k % 2 === 0 ? k + 1 : k - 1];
    const drift = slopeBound(model, w) / Math.abs(curvature(model, w));
    return staysWithin(Math.abs(otherEnd - w), drift, w, accuracy);
  });
}

export const support: Op<"support"> = {
  /** z(w) sums terms as large as the top edge. It is stationary at an edge, so an error in w enters squared.
   * A stated accuracy is relative to the top edge, as a grid's step is, and may hide a narrow gap or interval. */
  expect(fields, accuracy) {
    if (!expandsInRange(fields, accuracy)) return undecidable;
    const { model: scaled, frame } = inFrame(fields, accuracy);
    const model = { ...scaled, solverWeight: solverWeight(scaled) };
    if (!polesAreClear(model, accuracy) || !gapsAreClear(model, accuracy)) return undecidable;
    const edges = consult("support", fields, accuracy).intervals.flat();
    const top = inUnits(edges[edges.length - 1], 1, frame);
    const zeros = edges.map((edge) => preimage(model, inUnits(edge, 1, frame)).re);
    if (!intervalsAreClear(model, zeros, accuracy)) return undecidable;
    const target = (edge: string, k: number) => {
      const w = zeros[k];
      const squared = toleranceFor(slopeBound(model, w) ** 2, accuracy) / Math.abs(curvature(model, w));
      return targetOf(edge, frame, { degree: 1, bound: top + squared, reference: top });
    };
    const widths = edges.slice(1).map((edge, k) => inUnits(edge, 1, frame) - inUnits(edges[k], 1, frame));
    return solution({ intervals: edges.map(target) }, { leeway: Math.min(...widths) / (2 * top) });
  },

  degrees: ({ values }) => ({ working: 2 * values.length + 1, answer: 1 }),
  build: (design, chance) => modelFor(design, geometric, chance),

  families: lawFamilies,
  examples: [
    ...modelExamples,
    { values: [1, 10], weights: [0.9, 0.1], ratio: 2 },
    { values: [1, 100], weights: [0.5, 0.5], ratio: 0.025 },
  ],
  sizes: { L: [5, 12] },
  share: 0.7,
};
