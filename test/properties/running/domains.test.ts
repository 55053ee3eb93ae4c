import { expect, test } from "vitest";
import { verify } from "../../../properties/index.js";
import * as library from "../../../src/index.js";
import { some } from "../../effort.js";
import { seed } from "../../seed.js";

const quick = { seed, profile: "quick", oracle: "exact" };

/** Runs one op, and keeps every request that it was sent. */
async function spied(op, options, answer = { ...library }[op]) {
  const sent = [];
  const result = await verify(
    { [op]: (fields) => sent.push(fields) && answer(fields) },
    { ...quick, ops: [op], ...options },
  );
  return { sent, result, judged: result.ops[0] };
}

const off = (field, op) => (fields) => {
  const answer = { ...library }[op](fields);
  return answer.status === "ok" ? { ...answer, [field]: answer[field].map((value) => 1.5 * value) } : answer;
};

test.each(
  some([
    ["density", "L == 1 and c < 1", ({ values, ratio }) => values.length === 1 && ratio < 1, "density"],
    [
      "moments",
      "N == 150 and M == 400",
      ({ eigenvalues, samples }) => eigenvalues.length === 150 && samples === 400,
      "moments",
    ],
    [
      "moments",
      "N == M + 1 and order >= 17",
      ({ eigenvalues, samples, order }) => eigenvalues.length === samples + 1 && order >= 17,
      "moments",
    ],
    [
      "invert",
      "admissible and L >= 2",
      (fields) => library.invert(fields).status === "ok" && fields.moments.length > 2,
      "values",
    ],
    [
      "mestre",
      "not ties and 1e3 < scale < 1e4",
      ({ eigenvalues: list }) =>
        list.at(-1) > 1e3 && list.at(-1) < 1e4 && list.every((value, j) => !value || value !== list[j - 1]),
      "values",
    ],
    [
      "estimate",
      "c == 0.3 and spread < 100",
      ({ eigenvalues: list, samples }) =>
        list.length / samples === 0.3 && list.at(-1) < 100 * list.find(Boolean),
      "values",
    ],
  ]),
)(
  "%s where %s gets a full run, and nothing outside, shrinking included",
  async (op, where, isInside, field) => {
    const everywhere = await spied(op, {});
    const right = await spied(op, { where });
    expect(right.judged).toMatchObject({ verdict: "pass", grade: "right", domain: where });
    expect(right.judged.decided).toBeGreaterThan(0.75 * everywhere.judged.decided);
    const wrong = await spied(op, { where }, off(field, op));
    expect(wrong.result.verdict).toBe("fail");
    expect([...right.sent, ...wrong.sent].filter((fields) => !isInside(fields))).toEqual([]);
    expect(everywhere.sent.every(isInside)).toBe(false);
  },
);

test("requests carry whole sizes under a domain that requires them, and only then", async () => {
  const bySizes = ({ values, multiplicities, samples }) => {
    const dimension = multiplicities.reduce((a, b) => a + b);
    return library.support({
      values,
      weights: multiplicities.map((count) => count / dimension),
      ratio: dimension / samples,
    });
  };
  const { judged } = await spied("support", { where: "whole" }, bySizes);
  expect(judged).toMatchObject({ verdict: "pass", covered: { whole: { min: true, max: true } } });
  expect(judged.decided).toBeGreaterThan(50);
  const { sent } = await spied("support", { where: "whole or L == 1" });
  expect(new Set(sent.flatMap(Object.keys))).toEqual(new Set(["values", "weights", "ratio"]));
});

test("a condition applies to the ops that have its features", async () => {
  const { ops } = await verify(library, {
    ...quick,
    ops: ["moments", "invert"],
    where: ["order <= 3", "scale > 1"],
    perOp: { invert: { where: ["L == 2"] } },
  });
  expect(ops.map(({ domain }) => domain)).toEqual(["order <= 3 and scale > 1", "scale > 1 and L == 2"]);
  await expect(verify(library, { ops: ["invert"], where: "ties" })).rejects.toThrow(
    /applies to no op: invert has the features L, /,
  );
});

test("an empty domain is never a pass", async () => {
  await expect(spied("moments", { where: "c > 1 and N < M" })).rejects.toThrow(/is empty for moments/);
  const { result } = await spied("support", { where: "L == 1 and gap < 0.5" });
  expect(result).toMatchObject({
    verdict: "inconclusive",
    summary: expect.stringContaining("is empty for support"),
  });
});

test("to decline is counted and fails nothing, except inside a declared domain", async () => {
  const single = (fields) =>
    fields.values.length > 1 ? { status: "declined", message: "L > 1" } : library.support(fields);
  const { judged, sent } = await spied("support", {}, single);
  expect(judged).toMatchObject({
    verdict: "pass",
    grade: "restricted",
    rightWhere: "L == 1",
    covered: { L: { max: 1 } },
  });
  expect(judged.declined).toBeGreaterThan(20);
  expect(judged.decided + judged.declined).toBeLessThanOrEqual(sent.length);
  expect((await spied("support", { where: "L == 1" }, single)).result.verdict).toBe("pass");
  expect((await spied("support", { where: "L <= 2" }, single)).result.verdict).toBe("fail");
  expect((await spied("support", {}, () => ({ status: "declined" }))).result.verdict).toBe("inconclusive");
});

test("a known failure with a region covers nothing outside it", async () => {
  const wrongFrom = (least) => (fields) =>
    (fields.order >= least ? off("moments", "moments") : library.moments)(fields);
  const knownFailures = [{ id: "moments", where: "order >= 6" }];
  expect((await spied("moments", { knownFailures }, wrongFrom(6))).judged.verdict).toBe("known-failure");
  const { judged } = await spied("moments", { knownFailures }, wrongFrom(5));
  expect(judged.verdict).toBe("fail");
  expect(judged.findings[0].simplest.request.order).toBe(5);
  expect((await spied("moments", { knownFailures })).result.nowPassing).toEqual(["moments where order >= 6"]);
});

test("a pinned request is asked by every run", async () => {
  const pinned = [{ op: "invert", moments: [1, 3.25, 12, 50] }];
  const trapped = (fields) => (fields.moments[1] === 3.25 ? off("values", "invert") : library.invert)(fields);
  expect((await spied("invert", {}, trapped)).result.verdict).toBe("pass");
  expect((await spied("invert", { pinned }, trapped)).result.verdict).toBe("fail");
  await expect(spied("invert", { pinned: [{ op: "invert", moments: [2] }] })).rejects.toThrow(
    /Pinned request 1 is not/,
  );
});
