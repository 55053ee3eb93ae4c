import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { support } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { digits, expectNear, expectOutOfRange, FIFTEEN_DIGITS, fitsFloat64 } from "../agreement.js";
import { models } from "../arbitraries.js";
import { touchingRatio } from "./touching.js";

function expectExactSupport(model) {
  const truth = oracle.support({ ...model, digits });
  if (!truth.intervals.flat().every(fitsFloat64)) return expectOutOfRange(() => support(model));
  const result = support(model);
  expectNear(result.intervals.flat(), truth.intervals.flat(), FIFTEEN_DIGITS);
  expectNear([result.atom], [truth.atom], FIFTEEN_DIGITS);
  expect(result.separable).toBe(truth.separable);
}

test("the model of the paper's Figure 1", () => {
  const { intervals } = support({ values: [1, 3, 10], weights: [1 / 3, 1 / 3, 1 / 3], ratio: 0.1 });
  const edges = intervals.flat().map((edge) => edge.toFixed(4));
  expect(edges).toEqual(["0.6016", "1.2878", "1.9533", "4.0575", "6.8779", "14.1552"]);
});

test.for([
  { ratio: 0.25, intervals: [[0.25, 2.25]], atom: 0 },
  { ratio: 1, intervals: [[0, 4]], atom: 0 },
  { ratio: 4, intervals: [[1, 9]], atom: 0.75 },
])("Marčenko and Pastur's edges (1 ± √c)² at c = $ratio", ({ ratio, ...expected }) => {
  expect(support({ values: [1], weights: [1], ratio })).toMatchObject(expected);
});

test("every edge has 15 digits, and the count of intervals is exact", () => {
  fc.assert(fc.property(models(8), expectExactSupport), runs(300));
});

test("intervals are told apart up to the last double before they touch", () => {
  fc.assert(
    fc.property(models(4), (model) => {
      fc.pre(model.values.length > 1);
      const { apart, merged } = touchingRatio(model);
      for (const ratio of [apart, merged, apart * (1 - 1e-9)]) expectExactSupport({ ...model, ratio });
    }),
    runs(25),
  );
});

test.for([
  { values: [1e-50, 1, 1e50], weights: [0.25, 0.25, 0.5], ratio: 2 },
  { values: [1e-50, 1, 1e50], weights: [0.25, 0.25, 0.5], ratio: 1 },
  { values: [1, 2, 3], weights: [0.5, 1e-29, 0.5], ratio: 0.125 },
  { values: [1, 1 + Number.EPSILON], weights: [0.5, 0.5], ratio: 1e-29 },
  { values: [1, 2], weights: [0.5, 0.5], ratio: 1e30 },
])("at the limits: $values, c = $ratio", expectExactSupport);
