// The checks themselves, on numbers whose law is known exactly: each passes the truth and fails a falsehood.
import { describe, expect, test } from "vitest";
import { leastSuccesses } from "../../properties/statistics/binomial.js";
import { RandomStream } from "../../src/simulation/random-stream.js";
import { centralLimitTrials, checkCovariance, checkNormality } from "./central-limit.js";
import { violations } from "./comparison.js";

const random = new RandomStream(1);
const normal = () => random.normal();
const repeat = (length, draw) => Array.from({ length }, draw);

/** Two parameters with this correlation, and a third that is minus the first, as two weights are. */
const covarianceWith = (correlation, scale = 1) =>
  [
    [1, correlation, -1],
    [correlation, 1, -correlation],
    [-1, -correlation, 1],
  ].map((row) => row.map((entry) => entry * scale));

function errorsFrom(draw) {
  return repeat(centralLimitTrials, () => {
    const first = draw();
    return [first, 0.99 * first + Math.sqrt(1 - 0.99 ** 2) * draw(), -first];
  });
}

const errors = errorsFrom(normal);

describe("the covariance check", () => {
  const found = (covariance, sample = errors) =>
    violations(checkCovariance({ errors: sample, covariance })).join();

  test("passes the true Θ, though it is singular", () => expect(found(covarianceWith(0.99))).toBe(""));
  test.each([0.7, 1.3])("fails %f Θ", (scale) =>
    expect(found(covarianceWith(0.99, scale))).toMatch(/parameter 1/),
  );
  test.each([0.98, 1.01, -0.99])(
    "fails a correlation of %f for 0.99, with every variance right",
    (correlation) => {
      expect(found(covarianceWith(correlation))).toMatch(/^the variance of whitened/);
    },
  );
  test("fails when 1% of draws have no solution", () => {
    const sample = errors.map((error, trial) => (trial % 100 ? error : undefined));
    expect(found(covarianceWith(0.99), sample)).toMatch(/no solution/);
  });
  test("fails one NaN", () => {
    expect(found(covarianceWith(0.99), errors.with(7, [0, Number.NaN, 0]))).toMatch(/is NaN/);
  });
});

describe("the normality check", () => {
  const found = (sample, scale = 1) =>
    violations(checkNormality({ errors: sample, covariance: covarianceWith(0.99, scale) }));

  test("passes normal errors", () => expect(found(errors)).toEqual([]));
  test.each([0.7, 1.3])("fails %f Θ", (scale) => expect(found(errors, scale)).not.toEqual([]));
  test.each([
    ["uniform", () => Math.sqrt(3) * (2 * random.uniform() - 1)],
    ["Laplace", () => (random.chiSquare(2) - random.chiSquare(2)) / Math.sqrt(8)],
    ["skewed", () => (random.chiSquare(4) - 4) / Math.sqrt(8)],
    ["biased", () => normal() + 0.2],
  ])("fails %s errors of the right covariance", (_, draw) => expect(found(errorsFrom(draw))).not.toEqual([]));
});

test("binomial limits are those of exact arithmetic", () => {
  // With p = 1/4, P(X = k) = C(n, k) 3^(n−k) / 4^n.
  const trials = 3000n;
  let [count, mass, below] = [0n, 3n ** trials, 0n];
  while ((below + mass) * 10n ** 9n <= 4n ** trials) {
    below += mass;
    mass = (mass * (trials - count)) / (3n * ++count);
  }
  expect(leastSuccesses(3000, 0.25, 1e-9)).toBe(Number(count));
  expect([0, 0.5, 1].map((probability) => leastSuccesses(10, probability, 1e-9))).toEqual([0, 0, 10]);
});
