// What `assess` reads, measures and refuses, on runs too short for a verdict.

import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assess, assessmentTests } from "../../../properties/index.js";
import { OrderStatistics } from "../../../properties/statistics/checks/order-statistics.js";
import { bestDeviations } from "../../../properties/statistics/limit-law.js";
import { assessmentSchema } from "../../../properties/statistics/result.js";
import { chooseLadders, isSeparable } from "../../../properties/statistics/sampling/models.js";
import { drawEigenvalues, estimate, InputError } from "../../../src/index.js";
import { RandomStream } from "../../../src/simulation/random-stream.js";
import { dimensionOf } from "../../../src/simulation/sampled-model.js";
import { runs } from "../../effort.js";

const model = { values: [1, 4], multiplicities: [5, 15], samples: 200 };
const measure = (estimator, options = {}) =>
  assess(estimator, { ...model, draws: 3, references: false, ...options });
const sizeOf = async (answer, options) => (await measure(() => answer, options)).models[0].sizes[0];

describe("the distance", () => {
  test.each([
    ["the truth in any order", { values: [4, 1], weights: [0.75, 0.25] }, 0, 0],
    ["all N values", [...Array(5).fill(1.2), ...Array(15).fill(4)], 0.25 * 0.2, 0.25 * 0.04],
    ["equal weights, which put a quarter at 1 for 4", [1, 4], 0.25 * 0.75, 0.25 * 0.75 ** 2],
    [
      "one value, beside a field of its own",
      { values: 2, bias: [0.1] },
      0.25 + 0.75 * 0.5,
      0.25 + 0.75 * 0.25,
    ],
    ["weights that sum to 0.8", { values: [1, 4], weights: [0.2, 0.6] }, 0.2, 0],
  ])("of %s", async (_, answer, distance, squared) => {
    expect(await sizeOf(answer)).toMatchObject({
      medianError: expect.closeTo(distance, 14),
      meanSquaredError: expect.closeTo(squared, 14),
    });
  });

  test("takes known multiplicities as the weights", async () => {
    expect(await sizeOf([1, 4], { op: "mestre" })).toMatchObject({ medianError: 0, rightCount: 1 });
  });

  test("of N values is their mean relative error", async () => {
    const lists = fc.array(fc.double({ min: -1, max: 9, noNaN: true }), { minLength: 20, maxLength: 20 });
    const property = fc.asyncProperty(lists, async (list) => {
      const errors = list.toSorted((a, b) => a - b).map((x, i) => Math.abs(x / (i < 5 ? 1 : 4) - 1));
      expect((await sizeOf(list, { draws: 1 })).medianError).toBeCloseTo(
        errors.reduce((sum, x) => sum + x) / 20,
        12,
      );
    });
    await fc.assert(property, runs(20));
  });
});

test("requests have the op's fields and the draws of drawEigenvalues, which the references share", async () => {
  const requests = [];
  const result = await measure((request) => requests.push(request) && estimate(request), {
    seed: 7,
    references: true,
  });
  expect(requests[2]).toEqual({
    eigenvalues: [...drawEigenvalues({ ...model, seed: 7, trial: 2 })],
    samples: 200,
    distinct: 2,
  });
  const { comparison } = result.models[0].sizes[0];
  expect(Object.keys(comparison)).toEqual([
    "candidate",
    "paper",
    "mestre",
    "weighted",
    "trigonometric",
    "sample",
  ]);
  expect(comparison.paper).toEqual(comparison.candidate);
  expect(assessmentSchema.parse(result)).toEqual(result);
});

test.each([
  [null, "no-solution"],
  [[1, Number.NaN], "invalid"],
  [{ values: [1, 2], weights: [2, -1] }, "invalid"],
  [{ values: [] }, "invalid"],
  [{ status: "error", message: "no" }, "error"],
])("%j counts as %s, and nothing passes on it", async (answer, kind) => {
  const { verdict, outcomes } = await assess(() => answer, { ...model, references: false, where: "N <= 80" });
  expect([verdict, outcomes.answered]).toEqual(["inconclusive", 0]);
  expect(outcomes[kind]).toBeGreaterThan(0);
});

test.each([
  [{ values: [1, 4], weights: [1] }, "2 values and 1 weights"],
  [{ values: [1, 4], standardErrors: [1, 1] }, '"standardErrors" must be an object'],
  [{ values: [1, 4], standardErrors: { values: [1] } }, "1 numbers in standardErrors.values"],
  [
    {
      values: [1, 4],
      intervals: {
        values: [
          [0, 2],
          [3, 5],
        ],
        level: 95,
      },
    },
    "intervals.level is 95",
  ],
])("%j is unreadable", async (answer, message) => {
  expect(await measure(() => answer)).toMatchObject({
    verdict: "fail",
    summary: expect.stringContaining(message),
  });
});

test("error bars keep to their values, and are judged around the estimate less its bias", async () => {
  const random = new RandomStream(1);
  const answer = (bias) => () => ({
    values: [4.5 + 0.1 * random.normal(), 1 + 0.01 * random.normal()],
    standardErrors: { values: [0.1, 0.01] },
    bias,
  });
  const verdictOf = async (bias, draws) =>
    (await measure(answer(bias), { op: "mestre", draws })).checks[1].verdict;
  expect(await verdictOf({ values: [0.5, 0] }, 1600)).toBe("pass");
  expect(await verdictOf({ values: [0.5, 0] }, 20)).toBe("inconclusive");
  expect(await verdictOf(undefined, 20)).toBe("fail");
});

test("a budget ends a call that never returns, and few draws do not pass", async () => {
  let calls = 0;
  const stuck = (request) => (++calls > 12 ? setTimeout(1e6, null, { ref: false }) : estimate(request));
  const result = await assess(stuck, { ...model, where: "N <= 80", budget: 2, references: false });
  expect(result).toMatchObject({
    verdict: "inconclusive",
    outOfTime: true,
    summary: expect.stringContaining("budget of 2 s"),
  });
});

test("an interruption keeps the results so far, and progress says what is left", async () => {
  const controller = new AbortController();
  const onProgress = (done, total, seconds) =>
    done === 10 && total > 100 && seconds > 0 && controller.abort();
  const result = await assess(estimate, {
    ...model,
    signal: controller.signal,
    onProgress,
    references: false,
  });
  expect(result).toMatchObject({
    verdict: "inconclusive",
    breakdown: { kind: "interrupted" },
    outcomes: { answered: 10 },
  });
  expect(result.rate.interval).toHaveLength(2);
});

test.each([
  [{ values: [1] }, "needs all of"],
  [{ ...model, multiplicities: [1] }, "same length"],
  [{ ...model, multiplicities: [2000, 1] }, "N ≤ 2000"],
  [{ ...model, where: "c > 1" }, "outside the domain"],
  [{ where: "L > 50" }, "No model was found"],
  [{ law: "cauchy" }, "law must be one of"],
  [{ trials: 5 }, "no option trials"],
  [{ op: "mestre" }, "one for mestre"],
])("refuses %j", async (options, message) => {
  const refusal = await assess({ estimate }, options).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toContain(message);
});

test("the models keep to a domain, and their sizes to one limit", () => {
  const laddersIn = (where, seed = 1) =>
    chooseLadders({ op: "estimate", law: "complex-gaussian", seed, where });
  expect(laddersIn("separable").every(({ home }) => isSeparable(home))).toBe(true);
  for (const { rungs } of laddersIn("L == 1 and c == 0.5 and N < 200")) {
    expect(rungs.map(({ model }) => [dimensionOf(model), model.samples])).toEqual([
      [30, 60],
      [60, 120],
      [120, 240],
    ]);
  }
  expect(laddersIn(undefined, 2 ** 40)).not.toEqual(laddersIn(undefined, 0));
});

test("the best variance is that of forty weighted moments, or Mestre's", () => {
  const best = (values, samples) => {
    const even = { values, multiplicities: [1, 1, 1], samples };
    return bestDeviations(even, { op: "estimate", law: "complex-gaussian" }, isSeparable(even)).map((x) =>
      Number((x * x).toPrecision(3)),
    );
  };
  expect(best([1, 3, 5], 8)).toEqual([29.9, 1880, 2000]);
  expect(best([1, 3, 10], 30)).toEqual([34, 293, 3020]);
});

test("order statistics: the median's limits and the rank score", () => {
  const ten = new OrderStatistics([10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
  // One draw or none lies under the median with probability 11/1024.
  expect(ten.median(0.011)).toEqual({ value: 5.5, low: 2, high: 9 });
  expect(ten.median(0.0009)).toEqual({ value: 5.5, low: -Infinity, high: Infinity });
  expect(new OrderStatistics([0, 9.5]).scoreUnder(ten)).toBeCloseTo(
    (11 - 10) / Math.sqrt((20 * 13) / 12),
    14,
  );
});

test("the tests for a runner reject a false claim, and share one run", async () => {
  let calls = 0;
  const tests = assessmentTests(() => ++calls && [2], {
    ...model,
    multiplicities: [8, 22],
    where: "N <= 120",
    references: false,
  });
  expect(tests.map(({ name }) => name)).toEqual(["estimate/consistency", "estimate/coverage"]);
  await expect(tests[0].run()).rejects.toThrow(/estimate\/consistency: fail. The error does not go to zero/);
  const callsSoFar = calls;
  await tests[1].run();
  expect(calls).toBe(callsSoFar);
});
