import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { invert } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { models, powerOfTen, scaleUpTo } from "../arbitraries.js";

const momentsOf = ({ values, weights }, count, mass = 1) =>
  Array.from({ length: count }, (_, k) => values.reduce((sum, x, i) => sum + mass * weights[i] * x ** k, 0));
const fits = (moments) =>
  [invert({ moments }), oracle.invert({ moments, digits: 1 })].map((each) => each.smallerFit);

test("the exact answer for the rounded moments of one value stands, and is flagged", () => {
  const moments = [1, 0.3, 0.09, 0.027];
  const { status, weights } = invert({ moments });
  expect([status, weights[0].toPrecision(3)]).toEqual(["ok", "3.96e-16"]);
  const message =
    "L = 1 fits these moments to within their rounding, so rounding decides the answer for L = 2.";
  expect(fits(moments)).toEqual([1, 1].map((distinct) => ({ distinct, message })));
});

test.for([
  { moments: [1, 2, 4, 8], distinct: 1 },
  { moments: [2, 0, 2, 0, 2, 0], distinct: 2 },
  { moments: [3, 0, 0, 0], distinct: 1 },
  { moments: [1, 2, 5, 14] },
  { moments: [1, 1, 1, 5] },
  { moments: [1, 2, 3, 4] },
  { moments: [0, 0, 0, 0] },
  { moments: [1, 1, 1 + 1e-14, 1 + 3e-14] },
  { moments: [1, 1e-200, 1e-100, 1] },
])("the smaller L of $moments is $distinct", ({ moments, distinct }) => {
  expect(fits(moments).map((fit) => fit?.distinct)).toEqual([distinct, distinct]);
});

test("the oracle takes strings as exact", () => {
  const fitOf = (last) => oracle.invert({ moments: ["1", "0.3", "0.09", last] }).smallerFit;
  expect(fitOf("0.027")).toEqual({ distinct: 1, message: "L = 1 fits these moments exactly." });
  expect(fitOf("0.02700000000000000000001")).toBeUndefined();
});

test("too many moments of separate values give their number, at any scale and mass", () => {
  const values = fc.subarray([0.3, 1.1, 2.9, 7.3], { minLength: 1 });
  fc.assert(
    fc.property(values, scaleUpTo(20), powerOfTen(-20, 20), fc.nat(2), (list, unit, mass, spare) => {
      const model = { values: list.map((x) => x * unit), weights: list.map((_, i) => 1 / (i + 3)) };
      const found = fits(momentsOf(model, 2 * (list.length + spare), mass)).map((fit) => fit?.distinct);
      expect(found).toEqual([0, 1].map(() => (spare > 0 ? list.length : undefined)));
    }),
    runs(60),
  );
});

test("the fast diagnostic is the oracle's on close and far values too", () => {
  fc.assert(
    fc.property(models(4, fc.constant(1)), fc.nat(1), (model, spare) => {
      const [fast, exact] = fits(momentsOf(model, 2 * (model.values.length + spare)));
      expect(fast).toEqual(exact);
    }),
    runs(150),
  );
});
