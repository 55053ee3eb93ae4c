import { describe, expect, test, vi } from "vitest";
import { BreakdownError } from "../../../properties/asking/candidate.js";
import { runSuite } from "../../../properties/running/suite.js";
import * as library from "../../../src/index.js";
import { asProgram } from "../../implementations/trials.js";
import { seed } from "../../seed.js";

/** Judges `moments` on a clock that only the candidate moves, so that nothing here depends on the machine. */
async function judged(behave, options = {}, extras = {}) {
  const clock = { seconds: 0 };
  const now = vi.spyOn(performance, "now").mockImplementation(() => 1000 * clock.seconds);
  const moments = (fields) =>
    behave({ ...fields, N: fields.eigenvalues.length }, clock) ?? library.moments(fields);
  const candidate = { ...asProgram({ moments, invert: library.invert }), timeout: 10, ...extras };
  const result = await runSuite(candidate, {
    seed,
    ops: ["moments", "invert"],
    oracle: "exact",
    ...options,
  }).finally(() => now.mockRestore());
  return { result, op: result.ops[0], seconds: clock.seconds };
}

function hang(clock) {
  clock.seconds += 10;
  throw new BreakdownError("hung", "It timed out.");
}

describe("after trouble", () => {
  test("the run goes on, keeps out of its region, and fails even if that is a known failure", async () => {
    const { result, op, seconds } = await judged(
      ({ order }, clock) => (order > 12 ? hang(clock) : undefined),
      { knownFailures: ["moments"] },
    );
    expect(result).toMatchObject({ verdict: "fail", ops: [{ grade: "restricted" }, { verdict: "pass" }] });
    expect(result.breakdown).toBeUndefined();
    expect(op.findings).toMatchObject([{ kind: "too-slow", region: "order >= 13" }]);
    expect(op.suggestion.flags).toEqual({ where: ["order <= 12"] });
    expect(op.avoided).toBeGreaterThan(20);
    expect(seconds).toBe(10);
  });

  test("hangs in no region cost a bounded time", async () => {
    let calls = 0;
    const { result, seconds } = await judged((_, clock) => (++calls % 7 === 0 ? hang(clock) : undefined));
    expect(result.ops.map(({ verdict }) => verdict)).toEqual(["fail", "pass"]);
    expect(seconds).toBeLessThanOrEqual(130);
  });

  test("a candidate that never answers ends the run", async () => {
    const { result, seconds } = await judged((_, clock) => hang(clock));
    expect(result).toMatchObject({ verdict: "fail", breakdown: { kind: "hung" } });
    expect(seconds).toBe(20);
  });
});

describe("the climb", () => {
  const spending = (cost) => (fields, clock) => {
    if (cost(fields) > 10) hang(clock);
    clock.seconds += cost(fields);
  };

  test("reaches the top where answers are cheap", async () => {
    const { op } = await judged(spending(({ N }) => N * 1e-6));
    expect(op.covered).toMatchObject({ N: { max: 50_000 }, order: { max: 20 } });
    expect(op.covered.M.max).toBeGreaterThan(2 ** 32);
    expect(op.notes).toBeUndefined();
  });

  test.each([
    ["N", ({ N }) => (N / 3000) ** 3],
    ["order", ({ order }) => 3 ** (order - 17)],
    ["M", ({ samples }) => samples * 1e-8],
  ])("stops in %s before a step that would be slow, which is no failure", async (name, cost) => {
    let most = 0;
    const { op } = await judged((fields, clock) => {
      most = Math.max(most, cost(fields));
      spending(cost)(fields, clock);
    });
    expect(op).toMatchObject({ verdict: "pass", grade: "right" });
    expect(op.notes.join()).toMatch(new RegExp(`climb in ${name} stopped .* predicted`));
    expect(most).toBeGreaterThan(0.4);
    expect(most).toBeLessThanOrEqual(4.1);
  });

  test("stops before a square matrix would fill the memory", async () => {
    let peak = 0;
    const square = ({ N }) => {
      peak = Math.max(peak, 8 * N * N);
    };
    const { op } = await judged(square, {}, { peakMemory: () => peak });
    expect(op.verdict).toBe("pass");
    expect(op.notes.join()).toMatch(/too much memory/);
    expect(peak).toBeLessThanOrEqual(2 ** 32);
  });

  test.each([
    ["a timeout", "pass", hang],
    ["a lack of memory", "pass", () => ({ status: "error", message: "MemoryError: Unable to allocate" })],
    ["any other error", "fail", () => ({ status: "error", message: "index 4096 is out of bounds" })],
  ])("that meets %s gives a %s", async (_, verdict, behave) => {
    expect((await judged(({ N }, clock) => (N > 4096 ? behave(clock) : undefined))).op.verdict).toBe(verdict);
  });
});

test("a budget's search goes on until its time is up, and what it finds can be replayed", async () => {
  // No level of the cover lies in this window, and no family reaches it.
  const trapped = ({ eigenvalues, samples, order, N }, clock) => {
    clock.seconds += 1e-3;
    const scale = eigenvalues.at(-1);
    return scale > 3e7 && scale < 8e8 && N < 100
      ? library.moments({ eigenvalues, samples: 2 * samples, order })
      : undefined;
  };
  const options = { ops: ["moments"], profile: "quick" };
  expect((await judged(trapped, options)).op.verdict).toBe("pass");
  const { op, seconds } = await judged(trapped, { ...options, budget: 1.5 });
  expect(op.verdict).toBe("fail");
  expect(seconds).toBeGreaterThan(1.5);
  expect(op.measurements.length).toBeLessThan(op.decided / 4);
  const replay = op.findings[0].worst.replay.at(-1);
  expect((await judged(trapped, { replay })).result.verdict).toBe("fail");
});

test("a failure that needs a long list replays from a short recipe", async () => {
  const halving = ({ N, ...fields }) =>
    N > 9000 ? library.moments({ ...fields, samples: 2 * fields.samples }) : undefined;
  const [{ region, simplest }] = (await judged(halving)).op.findings;
  expect(region).toBe("N >= 9001");
  expect(simplest.replay.at(-1).length).toBeLessThan(200);
  const { op } = await judged(halving, { replay: simplest.replay.at(-1) });
  expect(op.findings[0].worst.request).toEqual(simplest.request);
});
