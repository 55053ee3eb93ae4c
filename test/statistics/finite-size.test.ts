import { expect, test } from "vitest";
import { distancesToSingularity } from "../../properties/statistics/limit-law.js";
import { covariance, knownCovariance } from "../../src/index.js";
import { limitOf } from "../../src/simulation/sampled-model.js";
import { normalQuantile } from "../../src/statistics/normal.js";
import { allowances, isNearLimit } from "./finite-size.js";

const model = { values: [1, 4, 6], multiplicities: [16, 16, 32], samples: 64 };

test("the allowances hold the law x/(1 − ηx) at η = 0.05, and not at 0.1", () => {
  const normals = Array.from({ length: 20_000 }, (_, i) => normalQuantile((i + 0.5) / 20_000));
  const meanOf = (sample) => sample.reduce((sum, value) => sum + value) / sample.length;
  const holds = (curvature) => {
    const errors = normals.map((x) => x / (1 - curvature * x));
    const mean = meanOf(errors);
    const [second, fourth] = [2, 4].map((power) => meanOf(errors.map((error) => (error - mean) ** power)));
    return [
      second <= 1 + allowances.variance,
      fourth / second ** 2 <= allowances.kurtosis,
      normals.every(
        (x, i) => Math.abs(x) > 2 || Math.abs(errors[i] - x) <= allowances.quantile * (1 + x * x),
      ),
    ];
  };
  expect(holds(0.05)).toEqual([true, true, true]);
  expect(holds(0.1)).toEqual([false, false, false]);
});

test("a singularity is a neighbouring value, a value of zero or a weight of zero", () => {
  expect(distancesToSingularity(model)).toEqual([1, 2, 2, 0.25, 0.25, 0.5]);
});

test("unknown multiplicities need more samples than known ones, and real data larger multiplicities", () => {
  const isNear = (law, samples, field = "complex") =>
    isNearLimit({ ...model, samples }, law({ ...limitOf({ ...model, samples }), field }), field);
  expect([isNear(knownCovariance, 2000), isNear(covariance, 2000), isNear(covariance, 1e6)]).toEqual([
    true,
    false,
    true,
  ]);
  expect(isNear(knownCovariance, 1e6, "real")).toBe(false);
});
