// Whole runs. A right estimator fails one with a probability under 1e-4, so this file does with under 3e-3.

import { describe, expect, test } from "vitest";
import { builtInEstimator } from "../../../properties/statistics/references/built-in.js";
import { estimate } from "../../../src/index.js";
import { isThorough, some } from "../../effort.js";
import { seed } from "../../seed.js";
import { awkward, standard, times, withErrorsTimes } from "./estimators.js";
import { sharingDraws } from "./shared-draws.js";

const onSharedDraws = sharingDraws();
const assess = (estimator, options) => onSharedDraws(estimator, { seed, references: false, ...options });
const verdictsOf = ({ checks }) => Object.fromEntries(checks.map(({ id, verdict }) => [id, verdict]));

/** Sizes up to 120 keep these runs cheap. The domain ends there, so a floor is blamed there too. */
const small = { values: [1, 2.5], multiplicities: [24, 36], samples: 300, where: "N <= 120" };

describe.runIf(isThorough)("on the models that the seed picks", () => {
  const where = "N <= 240";

  test("the paper's estimator passes, at the rate 1/N, on merged clusters, c near 0.4 and c > 1", async () => {
    const { verdict, checks, rate, models, power } = await assess(withErrorsTimes(1), { where });
    expect([verdict, ...checks.map((check) => check.verdict)]).toEqual(["pass", "pass", "pass"]);
    // At N = 60 the second-order error is up to a fifth of the first.
    expect(Math.abs(rate.exponent - 1)).toBeLessThan(0.15);
    const ratios = models.map(({ samples }) => 120 / samples);
    expect(models.some(({ separable }, i) => !separable && Math.abs(ratios[i] - 0.4) < 0.05)).toBe(true);
    expect(Math.max(...ratios)).toBeGreaterThan(1);
    expect(power).toMatch(/under 0.2% in the spectrum's mean.*0.8 or 1.3 times/);
  });

  test("an estimator that is wrong only for c > 1 fails, and is told its domain", async () => {
    const [right, wrong] = [estimate, times(() => 1.05)];
    const result = await assess((request) => (request.eigenvalues[0] > 0 ? right : wrong)(request), {
      where,
    });
    expect(result).toMatchObject({ verdict: "fail", rightWhere: "c < 1" });
    const [{ floor }] = result.models.map(({ consistency }) => consistency).filter(({ floor }) => floor);
    expect(floor.interval[0]).toBeLessThan(0.0505);
    expect(floor.interval[1]).toBeGreaterThan(0.0495);
  });

  test("Mestre's fails on merged clusters, and passes where they are separate", async () => {
    const [mestre] = standard["Mestre's"];
    const result = await assess(mestre, { op: "mestre", where });
    expect(result.checks[0]).toMatchObject({
      verdict: "fail",
      summary: expect.stringContaining("--where 'separable'"),
    });
    const inside = await assess(mestre, { op: "mestre", where: ["separable", "N <= 120"] });
    expect(inside).toMatchObject({ verdict: "pass", summary: expect.stringContaining("where separable") });
  });
});

test.each(Object.entries({ ...standard, ...awkward }).filter(([, [, , options]]) => !options))(
  "%s",
  async (_, [estimator, deserved]) => {
    const verdicts = verdictsOf(await assess(estimator, small));
    for (const [id, verdict] of Object.entries(deserved)) expect(verdicts[id], id).toMatch(verdict);
  },
);

test.each(
  some([
    ["estimateKnown", "real-gaussian"],
    ["mestre", "real-gaussian"],
    ["estimateKnown", "real-uniform"],
  ]),
)("the built-in %s is consistent and covers on %s data", async (op, law) => {
  const options = { ...small, values: [1, 8], samples: 150, op, law };
  expect(verdictsOf(await assess(builtInEstimator(options), options))).toEqual({
    consistency: "pass",
    coverage: "pass",
  });
});

test.each(some(["real-rademacher", "real-exponential"]))(
  "the paper's estimator is consistent on %s data",
  async (law) => {
    expect((await assess(estimate, { ...small, samples: 150, law })).verdict).toBe("pass");
  },
);

test("a floor under a falling bias is not passed", async () => {
  expect(
    (
      await assess(
        times((N) => 1.05 + 2 / N),
        small,
      )
    ).verdict,
  ).not.toBe("pass");
});

test.runIf(isThorough)("a model that is too hard for the size blames no consistent estimator", async () => {
  const hard = {
    values: [1, 10, 100],
    multiplicities: [10, 10, 10],
    samples: 80,
    where: "N <= 120",
    references: true,
  };
  expect((await assess(estimate, hard)).verdict).not.toBe("fail");
  expect((await assess(() => [1, 2, 3], hard)).verdict).toBe("fail");
});
