import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { sum } from "../../../properties/judging/tolerance/arrays.js";
import { invert } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { digits, expectSameOutcome } from "../agreement.js";
import { models, scaleUpTo } from "../arbitraries.js";

function expectExactOutcome(moments: number[]) {
  expectSameOutcome(() => invert({ moments }), oracle.invert({ moments, digits }));
}

test("the rounded moments of a model give the exact case and 12 digits", () => {
  fc.assert(
    fc.property(models(8, scaleUpTo(40)), scaleUpTo(100), ({ values, weights }, mass) => {
      const moments = Array.from({ length: 2 * values.length }, (_, k) =>
        sum(values.map((value, i) => mass * weights[i] * value ** k)),
      );
      fc.pre(moments.every(Number.isFinite));
      expectExactOutcome(moments);
    }),
    runs(400),
  );
});

test("small integers, which hit zero minors and repeated roots exactly, give the exact case", () => {
  const pairs = fc.array(fc.tuple(fc.integer({ min: -2, max: 3 }), fc.integer({ min: -2, max: 3 })), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(pairs, (moments) => expectExactOutcome(moments.flat())),
    runs(600),
  );
});

test.for([
  { moments: [1, 2, 5, 14], expected: "admissible" },
  { moments: [1, 0, 1, 0], expected: "inadmissible" },
  { moments: [1, 1, 0, -2], expected: "complex-roots" },
  { moments: [1, 2, 3, 4], expected: "repeated-roots" },
  { moments: [1, 2, 4, 8], expected: "singular" },
])("$moments is $expected", ({ moments, expected }) => {
  expect(invert({ moments }).case).toBe(expected);
});

test("the condition estimate is within a factor of 10 of what a change in one moment does", () => {
  const moments = [0, 1, 2, 3, 4, 5].map((k) => (1 + 1.25 ** k + 1.5 ** k) / 3);
  const entries = ({ values, weights }) => [...values, ...weights];
  const base = invert({ moments });
  const change = 2 ** -40;
  const responses = moments.map((moment, k) =>
    entries(invert({ moments: moments.with(k, moment * (1 + change)) })).map(
      (entry, i) => Math.abs(entry / entries(base)[i] - 1) / change,
    ),
  );
  const worst = Math.max(...responses.flat());
  expect(base.condition / worst).toBeGreaterThan(1);
  expect(base.condition / worst).toBeLessThan(10);
});
