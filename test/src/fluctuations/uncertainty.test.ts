import { expect, test } from "vitest";
import { covariance, knownCovariance, mestreCovariance, uncertainty } from "../../../src/index.js";
import { expectNear, TWELVE_DIGITS } from "../agreement.js";

const fit = { values: [1, 3, 10], weights: [0.25, 0.25, 0.5], dimension: 600, samples: 6000 };
const cases = [
  { estimator: "estimate", limit: covariance },
  { estimator: "estimateEqual", limit: knownCovariance },
  { estimator: "estimateKnown", limit: knownCovariance },
  { estimator: "mestre", limit: mestreCovariance },
];
const expectClose = (actual: number[], truth: number[]) =>
  expectNear(actual, truth.map(String), TWELVE_DIGITS);

test.for(cases)("$estimator: the errors are those of the limit law, over M", ({ estimator, limit }) => {
  for (const field of ["complex", "real"]) {
    const { matrix, bias } = limit({ ...fit, ratio: 0.1, field });
    const known = estimator === "estimate" ? [] : [0, 0, 0];
    const result = uncertainty({ ...fit, estimator, field, level: 0.99 });
    const { standardErrors, intervals } = result;
    expectClose(
      [...standardErrors.weights, ...standardErrors.values],
      [...known, ...matrix.map((row, i) => Math.sqrt(row[i]) / fit.samples)],
    );
    expectClose(
      [...result.bias.weights, ...result.bias.values],
      [...known, ...bias.map((x) => x / fit.samples)],
    );
    const ends = fit.values.flatMap((value, i) =>
      [-1, 1].map(
        (side) => value - result.bias.values[i] + side * 2.5758293035489 * standardErrors.values[i],
      ),
    );
    expectClose(intervals.values.flat(), ends);
  }
});

test.for(cases)(
  "$estimator: the errors scale with the values, even where their squares cannot",
  ({ estimator }) => {
    const plain = uncertainty({ ...fit, estimator });
    for (const scale of [2 ** 900, 2 ** -900]) {
      const { standardErrors } = uncertainty({ ...fit, estimator, values: fit.values.map((x) => x * scale) });
      expectClose(
        standardErrors.values.map((x) => x / scale),
        plain.standardErrors.values,
      );
      expectClose(standardErrors.weights, plain.standardErrors.weights);
    }
  },
);

test("intervals are cut to what a value or weight can be, at 95% by default", () => {
  const { intervals } = uncertainty({ ...fit, estimator: "estimate", dimension: 4, samples: 8 });
  expect(intervals.level).toBe(0.95);
  expect(intervals.weights[0]).toEqual([0, 1]);
  expect(intervals.values[0][0]).toBe(0);
});

test("a single value has a weight with no error", () => {
  const one = {
    estimator: "estimate",
    values: [2],
    weights: [1],
    dimension: 4,
    samples: 16,
    field: "complex",
  };
  expect(uncertainty(one).standardErrors).toEqual({ values: [0.25], weights: [0] });
});

test.for([[[1, 1.1, 10]], [[0, 3, 10]], [[3, 1, 10]]])("Mestre's values %j have no intervals", ([values]) => {
  expect(uncertainty({ ...fit, estimator: "mestre", values })).toEqual({
    status: "no-solution",
    case: "not-separable",
  });
});
