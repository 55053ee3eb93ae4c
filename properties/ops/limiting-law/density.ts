import fc, { type Arbitrary } from "fast-check";
import { support } from "../../../src/limiting-law/support.js";
import { modelFor } from "../../generating/designs/model.js";
import { geometric } from "../../generating/designs/population.js";
import { between, listOf, logUniform, rounded, uniform } from "../../generating/draws.js";
import { type Model, modelExamples } from "../../generating/models.js";
import { consult } from "../../judging/consult.js";
import { type Accuracy, staysWithin, toleranceFor, WORST_CASE } from "../../judging/tolerance/accuracy.js";
import { largest } from "../../judging/tolerance/arrays.js";
import { type Root, solution, targetOf, undecidable } from "../../judging/tolerance/expectation.js";
import type { Op } from "../op.js";
import { lawFamilies } from "./families.js";
import {
  expandsInRange,
  expansionLoss,
  image,
  inFrame,
  otherPreimages,
  overValues,
  preimage,
  slope,
} from "./float-law.js";

/** Places in an interval of the support, from 0 to 1: well inside, near either edge on both sides, and beyond. */
const places = fc.tuple(
  listOf(3, uniform(0.02, 0.98)),
  logUniform(1e-5, 1e-2).chain((offset) => fc.constantFrom(offset, 1 - offset)),
  logUniform(1e-4, 1).chain((offset) => fc.constantFrom(-offset, 1 + offset)),
  uniform(1, 2),
);

function withPoints(models: Arbitrary<Model>) {
  return fc.tuple(models, places, between(0, 11), fc.boolean()).map(([model, drawn, first, sorted]) => {
    const { intervals } = support(model);
    const points = drawn.flat().map((place, j) => {
      const [low, high] = intervals[(first + j) % intervals.length];
      const point = low + place * (high - low);
      return rounded(point > 0 ? point : (low > high * Number.EPSILON ? low : high / 1000) / 2, 8);
    });
    return { ...model, points: sorted ? points.sort((a, b) => a - b) : points };
  });
}

/**
 * What rounding may cost z(w) − x, over ε, as an expanded polynomial. An eigenvalue solver errs in proportion to the
 * largest root besides. That is near ρ_L for w, and near 1/ρ₁ for a program that solves for m = −1/w.
 */
function residualAt(model: Model, x: number, w: Root): number {
  const size = Math.hypot(w.re, w.im);
  const fromSolver = largest(model.values) + (WORST_CASE * size ** 2) / model.values[0];
  return (size + x + overValues(model, (value) => value) + fromSolver) * expansionLoss(model, w);
}

/** Whether rounding cannot merge two of the other solutions. They would leave the real axis, and pass for a density. */
function othersStayReal(model: Model, x: number, w: Root, accuracy: Accuracy): boolean {
  const others = otherPreimages(model, x, w);
  return others.slice(1).every((other, i) => {
    const re = (others[i] + other) / 2;
    const bound = WORST_CASE * residualAt(model, x, { re, im: 0 });
    return staysWithin(Math.abs(image(model, re) - x), bound, x, accuracy);
  });
}

export const density: Op<"density"> = {
  /**
   * f = Im w/(π c |w|²), where z(w) = x. A residual r moves w by r/z′(w), which grows without bound at an edge.
   *
   * A stated accuracy a lets m err by a|m|, and lets x move by a·max(x, ρ_L) in any direction, as reading at x + iη does. That
   * costs |m′| = 1/(|w|² |z′|) times as much, so an edge may keep no digit, and it spreads the atom at zero.
   */
  expect(fields, accuracy) {
    const { model, frame } = inFrame(fields, accuracy);
    // Rounding cannot tell such a point from zero, where the density has a pole if c is near 1.
    const isAtZero = fields.points.some((x) => x < toleranceFor(frame.unit, accuracy));
    if (isAtZero || !expandsInRange(fields, accuracy)) return undecidable;
    const points = fields.points.map((point) => point / frame.unit);
    const preimages = points.map((x) => preimage(model, x));
    if (!points.every((x, j) => othersStayReal(model, x, preimages[j], accuracy))) return undecidable;
    const exact = consult("density", fields, accuracy).density;
    const target = (value: string, j: number) => {
      const [x, w] = [points[j], preimages[j]];
      const size = Math.hypot(w.re, w.im);
      const natural = 1 / (Math.PI * model.ratio * size);
      const bound = natural * (1 + residualAt(model, x, w) / (slope(model, w) * size));
      const top = Math.max(x, largest(model.values));
      const reference = natural * (1 + top / (slope(model, w) * size)) + top / (Math.PI * x * x);
      return targetOf(value, frame, {
        degree: -1,
        bound,
        reference,
        size: value === "0" ? natural : undefined,
      });
    };
    return solution({ density: exact.map(target) });
  },

  degrees: ({ values }) => ({ working: values.length + 2, answer: 1 }),
  build: (design, chance) => chance.sample(withPoints(fc.constant(modelFor(design, geometric, chance)))),

  families: (accuracy) => lawFamilies(accuracy).map(withPoints),
  examples: modelExamples.map((model) => ({ ...model, points: [2] })),
  sizes: { L: [5, 12] },
  share: 0.6,
};
