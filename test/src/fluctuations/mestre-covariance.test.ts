import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { mestreCovariance, support } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { expectNear, TWELVE_DIGITS } from "../agreement.js";
import { laws, models, powerOfTen, scaleUpTo } from "../arbitraries.js";
import { touchingRatio } from "../limiting-law/touching.js";

const figureOne = { values: [1, 3, 10], weights: [1 / 3, 1 / 3, 1 / 3], ratio: 0.1 };

function expectExactMatrix(model) {
  const truth = oracle.mestreCovariance({ ...model, digits: 16 }).matrix;
  expectNear(mestreCovariance(model).matrix.flat(), truth.flat(), TWELVE_DIGITS);
}

test("the model of the paper's Figure 1", () => {
  const { matrix } = mestreCovariance(figureOne);
  const expected = ["33.9798025156", "-2.75075022421", "-1.22905229139", "292.710636688", "3021.18893876"];
  expect([...matrix[0], matrix[1][1], matrix[2][2]].map((x) => x.toPrecision(12))).toEqual(expected);
});

test("every entry has 12 digits on separable models", () => {
  fc.assert(
    fc.property(models(5, scaleUpTo(100)), laws, (model, law) => {
      fc.pre(support(model).separable);
      expectExactMatrix({ ...model, ...law });
    }),
    runs(80),
  );
});

test("it keeps them where two intervals nearly touch", () => {
  fc.assert(
    fc.property(models(3, fc.constant(1)), powerOfTen(-4, -1), (model, margin) => {
      fc.pre(model.values.length > 1);
      expectExactMatrix({ ...model, ratio: touchingRatio(model).apart * (1 - margin) });
    }),
    runs(15),
  );
});

test("it keeps them where the higher values alone nearly fill the rank", () => {
  expectExactMatrix({ values: [1, 1e12], weights: [0.5, 0.5], ratio: 1.9999999 });
  expectExactMatrix({ values: [1, 1e12, 9e12], weights: [1e-9, 0.01 - 1e-9, 0.99], ratio: 0.3 });
  expectExactMatrix({ values: [1, 1e12], weights: [1e-9, 1 - 1e-9], ratio: 1 });
});

test("it finds the narrow peak that a tiny neighbouring cluster causes", () => {
  expectExactMatrix({ values: [1, 1.3], weights: [1 - 1e-10, 1e-10], ratio: 0.0896 });
});

test("a model that is not separable is refused", () => {
  expect(() => mestreCovariance({ ...figureOne, ratio: 1 })).toThrow(/not separable.*fewer than 3 intervals/);
});

test("the bias for real data is the contour integral of log z′ around each value", () => {
  const { values, weights, ratio } = figureOne;
  const nodes = 2000;
  const integrals = [0.5, 1, 4].map((radius, k) => {
    let total = 0;
    for (let j = 0; j < nodes; j++) {
      const [cosine, sine] = [Math.cos, Math.sin].map((part) => part((2 * Math.PI * j) / nodes));
      let [re, im] = [1, 0];
      for (const [i, value] of values.entries()) {
        const [a, b] = [values[k] + radius * cosine - value, radius * sine];
        const size = (ratio * weights[i] * value ** 2) / (a * a + b * b) ** 2;
        re -= size * (a * a - b * b);
        im += size * 2 * a * b;
      }
      total += Math.log(Math.hypot(re, im)) * cosine - Math.atan2(im, re) * sine;
    }
    return String((-radius * total) / nodes / (2 * ratio * weights[k]));
  });
  expectNear(mestreCovariance({ ...figureOne, field: "real" }).bias, integrals, TWELVE_DIGITS, 1);
});
