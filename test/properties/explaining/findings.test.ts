import { describe, expect, test } from "vitest";
import { verify } from "../../../properties/index.js";
import { findGate } from "../../../properties/running/gate.js";
import { runSuite } from "../../../properties/running/suite.js";
import * as library from "../../../src/index.js";
import { some } from "../../effort.js";
import { gapForSupport, smoothed, standIns, withCutOff } from "../../implementations/faulty/published.js";
import { asProgram, judgeFault } from "../../implementations/trials.js";
import { seed } from "../../seed.js";

const options = { seed, oracle: "exact" };
const standIn = (name) => standIns.find((each) => each.name.includes(name));

describe("small cases from published code", () => {
  const model = (values, weights, ratio) => ({ values, weights, ratio });
  const fifths = Array.from(
    { length: 10 },
    (_, k) => [1, 2, 3, 4, 5].reduce((sum, i) => sum + (i * 1e4) ** k, 0) / 5,
  );
  const near = (list) => list.map((value) => expect.toSatisfy((found) => Math.abs(found / value - 1) < 3e-3));

  test.each([
    [
      "support",
      model([1, 10], [0.9, 0.1], 2),
      { intervals: [[4.819, 5.263]] },
      "wrong-count",
      [0.195, 4.819, 5.263, 22.878],
    ],
    [
      "support",
      model([1, 100], [0.5, 0.5], 0.025),
      {
        intervals: [
          [0.779, 1.22],
          [49.23, 123.6],
        ],
      },
      "wrong-numbers",
      [0.779, 1.22, 78.9, 123.6],
    ],
    ["density", { ...model([2], [1], 0.3), points: [2] }, { density: [3e-13] }, "wrong-numbers", [0.27947]],
    [
      "mestre",
      { eigenvalues: [1, 5], samples: 500, multiplicities: [1, 1] },
      { values: [Number.NaN, 5] },
      "nan",
      [1.002505, 4.997495],
    ],
    [
      "invert",
      { moments: [1, 2e-7, 5e-14, 14e-21] },
      { values: [0, 2e-7], weights: [0, 1] },
      "wrong-numbers",
      [1e-7, 3e-7, 0.5, 0.5],
    ],
    [
      "invert",
      { moments: fifths },
      { status: "error", message: "overflow" },
      "exception",
      [1e4, 2e4, 3e4, 4e4, 5e4, 0.2, 0.2, 0.2, 0.2, 0.2],
    ],
  ])("%s of %j", async (op, fields, published, kind, right) => {
    const replay = JSON.stringify({ op, ...fields });
    const [finding] = (await verify({ [op]: () => published }, { replay, accuracy: 1e-4 })).ops[0].findings;
    const { status: _, ...expected } = finding.worst.expected;
    expect(finding).toMatchObject({ kind, status: "fail" });
    expect(Object.values(expected).flat(2).map(Number)).toEqual(near(right));
    expect((await verify(library, { replay })).verdict).toBe("pass");
  });
});

describe("a stated accuracy", () => {
  test.each(standIns.filter(({ passesAt }) => passesAt))(
    "passes $name, with most cases decided",
    async (fault) => {
      const [op] = (await judgeFault(fault, { seed, profile: "quick", accuracy: fault.passesAt })).ops;
      expect(op).toMatchObject({
        verdict: "pass",
        grade: "approximate",
        findings: [{ kind: "lost-digits", status: "allowed" }],
      });
      expect(op.decided).toBeGreaterThan(4 * op.undecidable);
      expect(
        (await judgeFault(fault, { seed, profile: "quick", accuracy: fault.passesAt / 1000 })).verdict,
      ).toBe("fail");
    },
  );

  test("of 1e-4 leaves most cases of every op decided", async () => {
    const { ops } = await verify(library, { ...options, profile: "quick", accuracy: 1e-4 });
    for (const { decided, undecidable, grade } of ops)
      expect([grade, decided > 4 * undecidable]).toEqual(["right", true]);
  });

  test("lets a tiny weight vanish, and no other", async () => {
    const judged = (weight) =>
      verify(
        { invert: () => ({ values: [1, 3], weights: [1, 0] }) },
        {
          accuracy: 1e-4,
          replay: JSON.stringify({
            op: "invert",
            moments: [0, 1, 2, 3].map((k) => 1 + weight * (3 ** k - 1)),
          }),
        },
      );
    expect([(await judged(2 ** -20)).verdict, (await judged(2 ** -10)).verdict]).toEqual(["pass", "fail"]);
  });
});

test("a gross error leads the findings, and stays gross in its simplest case", async () => {
  const [op] = (await verify({ support: gapForSupport }, { ...options, ops: ["support"] })).ops;
  expect(op.findings.map(({ kind }) => kind)).toEqual(["wrong-count", "lost-digits"]);
  expect(op.findings[0].simplest.error).toBeGreaterThanOrEqual(0.01);
  expect(op.properties[0].failure.request).toEqual(op.findings[0].simplest.request);
  expect(op.diagnosis.summary).not.toContain("formula is wrong");
});

test("an approximation that leaves no digit somewhere says where, and a second habit does not hide a region", async () => {
  const judged = async (density) =>
    (await verify({ density }, { ...options, ops: ["density"], profile: "quick" })).ops[0];
  const blurred = await judged(smoothed(() => 1e-9).density);
  expect(blurred).toMatchObject({ grade: "approximate", rightWhere: expect.stringMatching(/^scale >/) });
  expect(blurred.findings[0].gross.region).toMatch(/^scale </);
  const firstOnly = (fields) => ({
    density: library
      .density({ ...fields, values: [fields.values[0]], weights: [1] })
      .density.map((value) => value * (1 + 1e-11)),
  });
  expect(await judged(firstOnly)).toMatchObject({ grade: "defective", rightWhere: "L == 1" });
});

// Values that nearly coincide pass for one, so on some seeds a bound on the spread fits better than one on L.
test.each([0, 1, 2, 3].map((step) => seed + step))(
  "code for a single value is right where L == 1, on seed %i",
  async (seed) => {
    const [op] = (await judgeFault(standIn("the first value for all"), { seed })).ops;
    expect([op.rightWhere, op.findings[0].region]).toEqual(["L == 1", "L >= 2"]);
  },
);

describe("from a failing run to a gate", () => {
  test.each(some(["raises unless", "a support on a grid", "cut-off"]))(
    "the suggested flags pass: %s",
    async (name) => {
      const [{ suggestion }] = (await judgeFault(standIn(name), { seed })).ops;
      expect((await judgeFault(standIn(name), { seed, ...suggestion.flags })).verdict).toBe("pass");
    },
  );

  test.each([
    ["invert", { invert: withCutOff }, ({ moments }) => ({ values: [2 * moments[1]], weights: [1] })],
    [
      "density",
      smoothed(() => 1e-6),
      (fields) => ({ density: library.density(fields).density.map((value) => 2 * value) }),
    ],
  ])(
    "silent wrong answers of %s become known failures, and the gate catches a new one",
    async (op, functions, broken) => {
      const asked = { ...options, ops: [op], profile: "quick" };
      const { perOp, knownFailures, confirmed } = await findGate(
        asProgram(functions),
        asked,
        await runSuite(asProgram(functions), asked),
      );
      expect(confirmed).toBe(true);
      expect(perOp[op].where).toBeUndefined();
      expect(perOp[op].accuracy ?? 0).toBeLessThanOrEqual(1e-3);
      expect(knownFailures[0]).toMatchObject({
        id: op,
        where: expect.stringContaining("scale <"),
        worst: { error: expect.toSatisfy((error) => error > 0.1) },
      });
      expect((await verify({ [op]: broken }, { ...asked, perOp, knownFailures })).verdict).toBe("fail");
    },
  );

  test("a wrong formula gets no flags", async () => {
    const [op] = (
      await verify(
        { moments: (fields) => library.moments({ ...fields, samples: 2 * fields.samples }) },
        { ...options, profile: "quick" },
      )
    ).ops;
    expect([op.grade, op.suggestion]).toEqual(["wrong", undefined]);
  });
});

test.each([
  [
    "another estimator",
    (fields) =>
      fields.eigenvalues.length > 200 || fields.distinct > 3
        ? library.estimate(fields)
        : library.estimateWeighted(fields),
    true,
  ],
  [
    "a constant",
    ({ distinct }) => ({ values: [1, 2, 3].slice(0, distinct), weights: [0.2, 0.3, 0.5].slice(0, distinct) }),
    false,
  ],
])("%s fails, and is pointed to assess only if it finds the population", async (_, estimate, isPointed) => {
  const [op] = (await verify({ estimate }, { ...options, ops: ["estimate"], profile: "quick" })).ops;
  expect([op.verdict, op.diagnosis.fix?.includes("eigenoracle assess") ?? false]).toEqual([
    "fail",
    isPointed,
  ]);
});
