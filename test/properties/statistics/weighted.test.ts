// What `estimateWeighted` says of itself, on the draws of `assess`. The false-alarm rate is 1e-4 a model.

import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assess } from "../../../properties/index.js";
import { drawEigenvalues, estimateWeighted } from "../../../src/index.js";
import { chiSquareTail } from "../../../src/statistics/chi-square.js";
import { isThorough, runs, some } from "../../effort.js";
import { seed } from "../../seed.js";
import { compareShare, tailOfEach, violations } from "../../statistics/comparison.js";

const models = {
  "equal weights, at the level 0.7": {
    values: [1, 3],
    multiplicities: [30, 30],
    samples: 120,
    field: "complex",
    level: 0.7,
  },
  "real data with unequal weights": {
    values: [1, 3, 10],
    multiplicities: [8, 24, 48],
    samples: 240,
    field: "real",
  },
  "real data with close values": { values: [1, 2], multiplicities: [24, 56], samples: 240, field: "real" },
  "more dimensions than samples": { values: [1, 5], multiplicities: [40, 40], samples: 60, field: "complex" },
};

async function fitDraws({ field, level, ...model }, assumed = field) {
  const fits = [];
  const recording = (request) => fits[fits.push(estimateWeighted({ ...request, field: assumed, level })) - 1];
  const { checks } = await assess(recording, {
    ...model,
    law: `${field}-gaussian`,
    seed,
    draws: 1000,
    references: false,
  });
  return { fits, coverage: checks[1] };
}

/** Each event has its probability, give or take what a finite size allows. */
function offShares(events) {
  const compare = ([subject, outcomes, probability, allowance]) =>
    compareShare({
      subject,
      outcomes,
      probabilities: [probability - allowance, probability + allowance],
      tail: tailOfEach(events.length),
    });
  return violations(events.map(compare)).join("\n");
}

/** γ₂/γ₁². Real data widen the spectrum, so their bias shows more in this than in any one value. */
function spreadOf(values, weights) {
  const moment = (k) => values.reduce((sum, value, i) => sum + weights[i] * value ** k, 0);
  return (moment(0) * moment(2)) / moment(1) ** 2;
}

/** The bias of real data falls like 1/M, so it is consistent too. An allowance of 0.05 is 0.13 standard errors. */
const offCentre = (fits, { values, multiplicities }) =>
  offShares([
    ...values.map((truth, i) => [`values[${i}]`, fits.map((fit) => fit.values[i] < truth), 0.5, 0.05]),
    [
      "the spread",
      fits.map((fit) => spreadOf(fit.values, fit.weights) < spreadOf(values, multiplicities)),
      0.5,
      0.05,
    ],
  ]);

/** The χ² law is least exact in its tail. */
const offLevel = (pValues) =>
  offShares(
    [
      [0.01, 0.007],
      [0.05, 0.02],
      [0.5, 0.05],
    ].map(([level, allowance]) => [`p < ${level}`, pValues.map((p) => p < level), level, allowance]),
  );

const pValuesOf = (fits) => fits.map(({ goodnessOfFit }) => goodnessOfFit.pValue);

test.each(some(Object.entries(models)))(
  "%s: it covers, is centred, and rejects as often as the level says",
  async (_, model) => {
    const { fits, coverage } = await fitDraws(model);
    expect(coverage).toMatchObject({ verdict: "pass" });
    expect(offCentre(fits, model)).toBe("");
    expect(offLevel(pValuesOf(fits))).toBe("");
    const withoutUnknowns = fits.map(({ goodnessOfFit: { statistic, degreesOfFreedom }, distinct }) =>
      chiSquareTail(statistic, degreesOfFreedom + 2 * distinct - 1),
    );
    expect(offLevel(withoutUnknowns)).toMatch(/p < 0.5/);
  },
);

test("it does none of that if it takes real data for complex", async () => {
  const model = models["real data with close values"];
  const { fits, coverage } = await fitDraws(model, "complex");
  expect(coverage.verdict).toBe("fail");
  expect(offCentre(fits, model)).toMatch(/the spread/);
  expect(offLevel(pValuesOf(fits))).toMatch(/p < 0.05/);
});

describe("a change of unit multiplies the values and their standard errors, and leaves the rest", () => {
  /** A fit stops within a quarter of a standard error of its fixed point. A power of two may change nothing at all. */
  function expectScaling(estimator, request, factor) {
    const before = estimator(request);
    const after = estimator({ ...request, eigenvalues: request.eigenvalues.map((x) => x * factor) });
    const slack = factor === 2 ** Math.round(Math.log2(factor)) ? 0 : 0.5;
    const expectNear = (found, expected, error) =>
      expect(Math.abs(found - expected)).toBeLessThanOrEqual(slack * error);
    const { statistic, degreesOfFreedom } = before.goodnessOfFit;
    expect(after.distinct).toBe(before.distinct);
    expectNear(after.goodnessOfFit.statistic, statistic, Math.sqrt(2 * degreesOfFreedom));
    for (const [part, unit] of [
      ["values", factor],
      ["weights", 1],
    ]) {
      for (const [i, error] of before.standardErrors[part].entries()) {
        expectNear(after[part][i] / unit, before[part][i], error);
        expectNear(after.standardErrors[part][i] / unit, error, error);
      }
    }
  }

  const requestOf = ({ field, ...model }, trial, isOrderGiven) => ({
    eigenvalues: drawEigenvalues({ ...model, law: `${field}-gaussian`, seed, trial }),
    samples: model.samples,
    field,
    distinct: isOrderGiven ? model.values.length : undefined,
  });

  test("at any factor", () => {
    const requests = fc
      .tuple(fc.constantFrom(...Object.values(models)), fc.nat(), fc.boolean())
      .map((choices) => requestOf(...choices));
    const factors = fc.oneof(
      fc.integer({ min: -900, max: 900 }).map((exponent) => 2 ** exponent),
      fc.integer({ min: -2700, max: 2700 }).map((tenths) => 10 ** (tenths / 10)),
    );
    fc.assert(
      fc.property(requests, factors, (request, factor) => expectScaling(estimateWeighted, request, factor)),
      runs(50),
    );
  });

  test.each([2 ** -30, 1e-9])("but not at %d for an estimator with an absolute floor", (factor) => {
    const floored = (request) =>
      estimateWeighted({ ...request, eigenvalues: request.eigenvalues.map((x) => Math.max(x, 1e-9)) });
    expect(() => expectScaling(floored, requestOf(Object.values(models)[0], 0, true), factor)).toThrow();
  });
});

test.runIf(isThorough)("the script that compares it with the others prints a row for each model", () => {
  const flags = [
    "scripts/compare-estimators.js",
    "accuracy",
    "calibration",
    "--trials",
    "2",
    "--workers",
    "1",
  ];
  const { stdout } = spawnSync(process.execPath, flags, { encoding: "utf8" });
  expect(stdout).toMatch(/^\| 1, 3 \| 60, 120 \| −\d/m);
  expect(stdout).toMatch(/^\| 1, 3, 5 \| 50, 50, 50 \| 400 \| complex-gaussian \|.*%/m);
  expect(stdout).not.toMatch(/NaN|undefined/);
});

test.runIf(isThorough)(
  "it is near the best variance, and beats the moment methods on the same draws",
  async () => {
    const { field: _, level: __, ...model } = models["equal weights, at the level 0.7"];
    const [{ parameters, sizes }] = (await assess(estimateWeighted, { ...model, seed, draws: 300 })).models;
    // Each ratio is near 1, with a standard error of √(2/300) = 0.08: the limit is six of those away.
    for (const { bias, deviation, limit } of parameters.slice(0, 2))
      expect(bias ** 2 + deviation ** 2).toBeLessThan(1.5 * limit.bestDeviation ** 2);
    const { weighted, paper, trigonometric } = sizes[0].comparison;
    expect(weighted.medianValueError).toBeLessThan(
      Math.min(paper.medianValueError, trigonometric.medianValueError),
    );
  },
);
