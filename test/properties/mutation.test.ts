import { describe, expect, test } from "vitest";
import { verify } from "../../properties/index.js";
import { judgeOf } from "../implementations/mutation/judge-mutant.js";
import { Hang, Subject } from "../implementations/mutation/mutate.js";
import { names, subjectOf, survivorsOf } from "../implementations/mutation/subjects.js";

describe.each(names)("the implementation %s", (name) => {
  test("passes in every op", async () => {
    const { default: functions } = await import(`../implementations/mutation/${name}.js`);
    const { ops } = await verify(functions, { profile: "quick", oracle: "exact" });
    expect(ops.filter(({ verdict }) => verdict !== "pass").map(({ op }) => op)).toEqual([]);
  });

  test("has each mutant that is listed as a survivor", () => {
    const ids = new Set(
      subjectOf(name)
        .mutants()
        .map(({ id }) => id),
    );
    const { equivalent, open } = survivorsOf(name);
    expect([...equivalent, ...open].filter((id) => !ids.has(id))).toEqual([]);
  });
});

describe("the mutator", () => {
  const subject = new Subject(
    [
      "const pick = (x, i) => -x[i] + x[0] ** 2 / 4;",
      "const first = ({ x }) => ({ y: pick(x, 0) });",
      "function second({ n }) { let y = 0; while (y < n) y++; return { y }; }",
      "export default { first, second };",
    ].join("\n"),
  );
  const outcomes = (request) =>
    subject
      .mutants()
      .filter(({ ops }) => ops.includes(request.op))
      .map((mutant) => {
        try {
          return [mutant.id, subject.compile(mutant)(request, 100).answer.y];
        } catch (error) {
          return [mutant.id, error instanceof Hang ? "hung" : error];
        }
      });

  test("changes one token, and keeps the shape of the tree", () => {
    expect(Object.fromEntries(outcomes({ op: "first", x: [6, 10] }))).toEqual({
      "1:24 - dropped": 15,
      "1:26 index + 1": -1,
      "1:30 + → -": -15,
      "1:34 0 → 1": 19,
      "1:34 0 → -1": Number.NaN,
      "1:37 ** → *": -3,
      "1:40 2 → 3": 48,
      "1:40 2 → 1": -4.5,
      "1:42 / → *": 138,
      "1:44 4 → 5": -6 + 36 / 5,
      "1:44 4 → 3": 6,
      "2:40 0 → 1": -1,
      "2:40 0 → -1": Number.NaN,
    });
  });

  test("ends an endless loop", () => {
    expect(Object.fromEntries(outcomes({ op: "second", n: 3 }))).toEqual({
      "3:34 0 → 1": 3,
      "3:34 0 → -1": 3,
      "3:46 < → <=": 4,
      "3:46 < → >=": 0,
      "3:52 ++ → --": "hung",
    });
  });
});

test("the small cases alone give the verdict of the whole run", async () => {
  const subject = subjectOf("series");
  const judge = await judgeOf(subject, { ops: ["moments"], profile: "quick", oracle: "exact" });
  const own = subject.mutants().filter(({ ops }) => ops.includes("moments") && !ops.includes("support"));
  const sample = [{ edits: [] }, ...own.filter((_, k) => k % 20 === 0)].map((each) => ({
    ...each,
    ops: ["moments"],
  }));
  const verdicts = [];
  for (const mutant of sample) verdicts.push(await judge.passes(mutant));
  expect(sample.map((mutant) => judge.onSmallCases(mutant) === undefined)).toEqual(verdicts);
  expect(new Set(verdicts)).toEqual(new Set([true, false]));
});
