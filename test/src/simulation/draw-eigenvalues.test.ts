import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/input/input-error.js";
import { drawEigenvalues } from "../../../src/simulation/draw-eigenvalues.js";
import { entryLaws } from "../../../src/simulation/entry-laws.js";
import { some } from "../../effort.js";

const model = { values: [1, 4], multiplicities: [3, 2], samples: 8, seed: 1 };
const fourthMoments = { gaussian: 3, rademacher: 1, uniform: 9 / 5, exponential: 9 };

/** How many standard errors the mean of `statistic` over the draws lies from `expected`. */
function score(draws, statistic, expected) {
  const errors = draws.map((draw) => statistic(draw) - expected);
  const mean = errors.reduce((sum, error) => sum + error) / errors.length;
  const variance = errors.reduce((sum, error) => sum + (error - mean) ** 2, 0) / errors.length;
  return Math.abs(mean) / Math.sqrt(variance / errors.length + 1e-24);
}

const powerSum = (power) => (draw) => draw.reduce((sum, value) => sum + value ** power, 0);

// These expectations are exact at every size. A normal score passes 6.5 once in 1e10, and there are under 50.
describe.each([...entryLaws.keys()])("%s", (law) => {
  const [field, family] = law.split("-");
  const fourth = field === "real" ? fourthMoments[family] : (fourthMoments[family] + 1) / 2;

  test.each(some([3, 8]))("tr S and tr S² have their exact means at M = %i", (samples) => {
    const draws = Array.from({ length: 8000 }, (_, trial) =>
      drawEigenvalues({ ...model, samples, law, trial }),
    );
    const [trace, traceOfSquare] = [11, 35];
    const second = (m) => traceOfSquare + (trace ** 2 + (fourth - 2) * traceOfSquare) / m;
    expect(score(draws, powerSum(1), trace)).toBeLessThan(6.5);
    expect(score(draws, powerSum(2), second(samples))).toBeLessThan(6.5);
    expect(score(draws, powerSum(2), second(2 * samples))).toBeGreaterThan(6.5);
  });

  test("a draw is ascending and repeatable, with exact zeros when N > M", () => {
    const options = { values: [1, 4], multiplicities: [200, 100], samples: 20, law, seed: 2 ** 53 - 1 };
    const draw = drawEigenvalues(options);
    expect(draw).toEqual(draw.toSorted());
    expect(draw.findIndex((value) => value !== 0)).toBe(280);
    expect(drawEigenvalues({ ...options, trial: 1 })).not.toEqual(draw);
    expect(drawEigenvalues({ ...options, trial: 0 })).toEqual(draw);
  });
});

test.each([
  ["complex-gaussian", 1],
  ["real-gaussian", 2],
])("log det S of %s data has its exact mean, which tests the degrees of every χ", (law, halves) => {
  // E log χ² is a digamma value, and ψ(x) = log(x − 1/2) + 1/(24 (x − 1/2)²) within 2e-3 from x = 2.
  const digamma = (x) => Math.log(x - 0.5) + 1 / (24 * (x - 0.5) ** 2);
  const mean = (m) =>
    [1, 1, 1, 4, 4].reduce(
      (sum, value, i) => sum + digamma((m - i) / halves) + Math.log((halves * value) / 8),
      0,
    );
  const draws = Array.from({ length: 4000 }, (_, trial) => drawEigenvalues({ ...model, law, trial }));
  const logDeterminant = (draw) => draw.reduce((sum, value) => sum + Math.log(value), 0);
  expect(score(draws, logDeterminant, mean(8))).toBeLessThan(6.5);
  expect(score(draws, logDeterminant, mean(9))).toBeGreaterThan(6.5);
});

test("a draw scales with the values, to the ends of the range", () => {
  for (const scale of [2 ** -1000, 2 ** 1000]) {
    const scaled = drawEigenvalues({ ...model, values: [scale, 4 * scale] });
    expect(scaled.map((value) => value / scale)).toEqual(drawEigenvalues(model));
  }
});

test.each([
  [{ values: [1] }, /same length/],
  [{ values: [1, -4] }, /values\[1\] must be/],
  [{ multiplicities: [3, 0.5] }, /multiplicities\[1\] must be/],
  [{ samples: 0 }, /samples must be/],
  [{ seed: undefined }, /seed must be/],
  [{ trial: -1 }, /trial must be/],
  [{ law: "cauchy" }, /law must be one of complex-gaussian/],
  [{ multiplicities: [1e5, 1], samples: 1e5 }, /min\(N, M\) ≤ 10000/],
  [{ values: [1.7e308, 1.79e308] }, /largest double/],
])("refuses %o", (change, message) => {
  expect(() => drawEigenvalues({ ...model, ...change })).toThrow(InputError);
  expect(() => drawEigenvalues({ ...model, ...change })).toThrow(message);
});
