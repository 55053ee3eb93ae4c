import { describe, expect, test } from "vitest";
import * as oracles from "../../oracles/index.js";
import { BreakdownError } from "../../properties/asking/candidate.js";
import { propertyTests, verify } from "../../properties/index.js";
import { resultSchema } from "../../properties/running/result.js";
import { runSuite } from "../../properties/running/suite.js";
import * as library from "../../src/index.js";
import { effort } from "../effort.js";
import { gamma, paperInversion } from "../implementations/faulty/steps.js";
import { failuresOf, verdictsOf } from "../run-results.js";
import { seed } from "../seed.js";

const { moments, invert, estimate } = library;
const quick = { profile: "quick", seed };
const offBy = (factor) => ({
  moments: (fields) => ({
    moments: moments(fields).moments.map((moment, k) => (k > 1 ? moment * factor : moment)),
  }),
});

test("the built-in estimator passes a share of the strict profile, on every op", async () => {
  const result = await verify(library, {
    profile: "strict",
    seed,
    shard: { index: 1, count: Math.ceil(4 / effort) },
    oracle: "exact",
  });
  expect(failuresOf(result)).toEqual([]);
  expect(Object.values(verdictsOf(result))).toEqual(new Array(11).fill("pass"));
  expect(resultSchema.parse(JSON.parse(JSON.stringify(result)))).toEqual(result);
});

test("strict fails textbook arithmetic that standard passes", async () => {
  const textbook = { invert: ({ moments }) => paperInversion(moments) };
  const request = { op: "invert", moments: [1, 1.005, 1.01005, 1.0151505] };
  const replay = JSON.stringify(request);
  expect((await verify(textbook, { replay })).verdict).toBe("pass");
  expect((await verify(textbook, { replay, profile: "strict" })).verdict).toBe("fail");
});

test("a precision in digits holds the candidate to those digits", async () => {
  const to = (digits) => ({ estimate: (fields) => oracles.estimate({ ...fields, digits }) });
  const exact = await verify(to(40), { ...quick, precision: 40 });
  expect(exact.verdict).toBe("pass");
  expect(exact.ops[2].worstDigits).toBeGreaterThan(39);
  const diagnosisOf = async (implementation) =>
    (await verify(implementation, { ...quick, precision: 40 })).ops[2].diagnosis;
  expect(await diagnosisOf(to(30))).toEqual({
    nature: "lost-digits",
    summary: expect.stringContaining("It loses digits"),
  });
  expect(await diagnosisOf({ estimate })).toMatchObject({ mistake: "double-precision" });
});

test("an interval that float32 can lose is undecidable there, and must be found in float64", async () => {
  const faint = {
    op: "support",
    values: [7, 25, 52],
    weights: [0.5, 2 ** -10, 0.5 - 2 ** -10],
    ratio: 0.00848,
  };
  const losing = (fields) => ({ intervals: library.support(fields).intervals.toSpliced(1, 1) });
  const judged = (precision) => verify({ support: losing }, { replay: JSON.stringify(faint), precision });
  expect((await judged("float32")).ops[0]).toMatchObject({ decided: 0, undecidable: 1 });
  expect((await judged("float64")).verdict).toBe("fail");
});

test("undecidable cases are never sent, and never add up to a pass", async () => {
  let calls = 0;
  const result = await verify(
    { invert: () => ({ status: "no-solution", calls: calls++ }) },
    { ...quick, precision: 1 },
  );
  expect(result).toMatchObject({
    verdict: "inconclusive",
    summary: expect.stringContaining("Too few cases"),
  });
  expect(result.ops[1].undecidable).toBeGreaterThan(20);
  expect(calls).toBe(result.ops[1].decided);
});

test("the same seed gives the same result, and another seed other cases", async () => {
  const [first, again, other] = [
    await verify(offBy(1.5), quick),
    await verify(offBy(1.5), quick),
    await verify(offBy(1.5), { ...quick, seed: seed + 1 }),
  ];
  expect(again).toEqual(first);
  expect(other.ops[0].measurements).not.toEqual(first.ops[0].measurements);
});

test("a failure shrinks to a request that one can check by hand, and replays", async () => {
  const failures = failuresOf(await verify(offBy(1 + 1e-9), quick));
  expect(JSON.stringify(failures[0].request)).toMatch(/"eigenvalues":\[\d\],"samples":\d,"order":2\}/);
  expect(failures).toHaveLength(1);
  for (const failure of failures) {
    const options = { ...quick, replay: failure.replay.at(-1) };
    expect(failuresOf(await verify(offBy(1 + 1e-9), options))).toContainEqual(failure);
    expect((await verify({ moments }, options)).verdict).toBe("pass");
  }
});

test("a failure in a corner shrinks within that corner, which the diagnosis names", async () => {
  const clamped = {
    moments: (fields) => moments({ ...fields, samples: Math.max(fields.samples, fields.eigenvalues.length) }),
  };
  const result = await verify(clamped, { seed });
  const { eigenvalues, samples } = failuresOf(result)[0].request;
  expect(eigenvalues.length).toBeGreaterThan(samples);
  expect(eigenvalues.length).toBeLessThanOrEqual(3);
  expect(result.ops[0].diagnosis.summary).toContain("where c > 1.");
});

test("functions may be async, return typed arrays, overwrite their input, and use `this`", async () => {
  const implementation = {
    library,
    async moments(fields) {
      const answer = this.library.moments(fields);
      fields.eigenvalues.fill(Number.NaN);
      return { moments: Float64Array.from(answer.moments) };
    },
  };
  const { verdict, ops } = await verify(implementation, quick);
  expect([verdict, ops[0].notes]).toEqual(["pass", [expect.stringContaining("changes its input")]]);
});

test("an exception is a wrong answer, and a missing return an unreadable one", async () => {
  const throwing = await verify({ moments: () => JSON.parse("{") }, quick);
  expect(failuresOf(throwing)[0].message).toMatch(/answered with an error: .*JSON/);
  const silent = await verify({ moments() {} }, quick);
  expect(silent).toMatchObject({ verdict: "fail", breakdown: { kind: "unreadable" } });
});

test("declining everything checks nothing", async () => {
  const result = await verify({ moments: () => ({ status: "unsupported" }) }, quick);
  expect(result).toMatchObject({
    verdict: "inconclusive",
    summary: expect.stringContaining("Nothing was checked"),
  });
});

test("a known failure covers its own property only", async () => {
  const refusing = {
    invert: (fields) => (fields.moments.length > 6 ? { status: "no-solution" } : invert(fields)),
  };
  const known = (...knownFailures) => verify(refusing, { ...quick, knownFailures });
  expect(await known("invert/existence", "invert/scaling")).toMatchObject({
    verdict: "pass",
    nowPassing: ["invert/scaling"],
  });
  expect((await known("invert/agreement")).verdict).toBe("fail");
});

test.each([
  ["an error", () => ({ status: "error", message: "unknown op" })],
  ["a crash", () => Promise.reject(new BreakdownError("crashed", "It exited."))],
])("%s on an op that only the diagnosis asks for is not held against the candidate", async (_, otherwise) => {
  const wrong = (request) => estimate({ ...request, samples: 2 * request.samples });
  const ask = async (request) => (request.op === "estimate" ? wrong(request) : otherwise());
  const result = await runSuite({ name: "estimate alone", ask }, { ...quick, ops: ["estimate"] });
  expect(result).toMatchObject({ verdict: "fail", summary: "Wrong answers in estimate." });
  expect(result.ops[0].diagnosis.summary).toContain("Support the op moments too");
});

test.each([
  ["samples-minus-one", (request) => ({ moments: gamma({ ...request, samples: request.samples - 1 }) })],
  ["single-precision", (request) => ({ moments: moments(request).moments.map(Math.fround) })],
])("%s is still named if the candidate crashes in a later op", async (mistake, wrong) => {
  const ask = async (request) => {
    if (request.op !== "moments") throw new BreakdownError("crashed", "It exited.");
    return { status: "ok", ...wrong(request) };
  };
  const result = await runSuite({ name: "frail", ask }, { ...quick, ops: ["moments", "invert"] });
  expect(result.breakdown.kind).toBe("crashed");
  expect(result.ops[0].diagnosis.mistake).toBe(mistake);
});

test("an abort keeps the results so far", async () => {
  const controller = new AbortController();
  const onProgress = (done) => done === 5 && controller.abort();
  const result = await verify({ moments }, { signal: controller.signal, onProgress });
  expect(result).toMatchObject({ verdict: "inconclusive", breakdown: { kind: "interrupted" } });
  expect(result.ops[0]).toMatchObject({ verdict: "unfinished" });
  expect(result.ops[0].decided + result.ops[0].undecidable).toBe(5);
});

test.each([
  [{}, {}, /a function for one of moments/],
  [undefined, {}, /a function for one of moments/],
  [library, { seed: -1 }, /seed must be/],
  [library, { ops: ["moment"] }, /ops must be/],
  [library, { ops: [] }, /ops must be/],
  [library, { precision: 201 }, /from 1 to 200/],
  [library, { profiles: "quick" }, /no option profiles/],
  [library, { shard: { index: 3, count: 2 } }, /shard must be/],
  [library, { knownFailures: ["mestre/existence"] }, /names nothing.*mestre\/agreement/],
  [library, { replay: '{"op":"invert"}' }, /bad moments/],
  [library, { replay: '{"op":"moments","eigenvalues":[2,1],"samples":3,"order":1}' }, /not a request/],
])("bad arguments are named (%#)", async (implementation, options, message) => {
  await expect(verify(implementation, options)).rejects.toThrow(message);
});

describe("propertyTests", () => {
  for (const { name, run } of propertyTests({ moments, invert }, quick)) test(name, run);

  test("fails the properties that a fault breaks, with the counterexample", async () => {
    const tests = propertyTests(offBy(1.5), quick);
    const outcomes = await Promise.allSettled(tests.map(({ run }) => run()));
    expect(tests.filter((_, i) => outcomes[i].status === "rejected").map(({ name }) => name)).toEqual([
      "moments/agreement",
    ]);
    expect(outcomes[0].reason.message).toMatch(/request: .*"eigenvalues":\[\d\].*formula is wrong/s);
  });

  test("fails for an op that is named but missing, and where nothing can be decided", async () => {
    await expect(propertyTests({ moments }, { ops: ["invert"] })[0].run()).rejects.toThrow(/unsupported/);
    await expect(propertyTests({ moments }, { ...quick, precision: 1 })[0].run()).rejects.toThrow(/Too few/);
  });
});
