import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { standardVectors } from "../../../cli/vectors/vector-sets.js";
import { judgeAnswers } from "../../../properties/vectors/judge-answers.js";
import { eigenoracle, scratchFile, scratchFolder } from "../../command.js";
import { isThorough } from "../../effort.js";
import { failuresOf, verdictsOf } from "../../run-results.js";
import { runVerify } from "../verify/run-verify.js";

const standard = standardVectors();
const vectorsOf = (op) => standard.vectors.filter(({ request }) => request.op === op);
const rightAnswers = (vectors) => vectors.map(({ id, answer }) => ({ id, ...answer }));

const store = (answers) =>
  scratchFile(answers.map((answer) => JSON.stringify(answer)).join("\n"), "my answers.jsonl");

function judge(answers, options) {
  const sheet = { name: "answers", answers: new Map(answers.map((each) => [each.id, each])), source: [] };
  return judgeAnswers(standard, sheet, options);
}

test("the standard set's own answers pass in any order, and a stray one draws a warning", () => {
  const answers = store([{ id: "stray" }, ...rightAnswers(standard.vectors).reverse()]);
  const { status, stdout, stderr } = eigenoracle(["verify", "--answers", answers]);
  expect(stdout).toContain(`No fault in ${standard.vectors.length} decided cases of 11 ops`);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .*"stray"/)]);
});

test("a missing answer is a failure, which its replay arguments show again", () => {
  const answers = rightAnswers(vectorsOf("invert"));
  const [{ id }] = answers.splice(7, 1);
  const { status, stdout, result } = runVerify(["--ops", "invert", "--answers", store(answers)]);
  expect(stdout).toContain(`Vector ${id}: Its answer is missing.`);
  expect(status).toBe(1);
  const again = eigenoracle(["verify", ...failuresOf(result)[0].replay]);
  expect([again.status, again.stdout]).toEqual([1, expect.stringContaining("Missing: 1 of 1 answers")]);
});

test.runIf(isThorough)(
  "a drawn set is found by its file or by its flags, and is not mistaken for the standard set",
  () => {
    const [vectors, requests, answers] = ["v.json", "r.jsonl", "a.jsonl"].map((name) =>
      join(scratchFolder(), name),
    );
    const draw = ["--ops", "invert", "--seed", "3", "--profile", "quick"];
    eigenoracle(["vectors", ...draw, "--output", vectors, "--requests", requests]);
    writeFileSync(answers, eigenoracle(["serve"], { input: readFileSync(requests) }).stdout);
    const verify = (...flags) => eigenoracle(["verify", "--answers", answers, ...flags]);
    expect(verify("--vectors", vectors).status).toBe(0);
    expect(verify(...draw).status).toBe(0);
    expect(verify()).toMatchObject({ status: 2, stderr: expect.stringContaining("Give --vectors") });
  },
);

test("stored vectors need no generator: a request that none draws is judged", async () => {
  const request = { op: "invert", moments: [1, 123.25] };
  const file = { ...standard, vectors: [{ ...standard.vectors[0], id: "mine", request }] };
  const verdict = async (value) => {
    const answers = new Map([["mine", { status: "ok", values: [value], weights: [1] }]]);
    return (await judgeAnswers(file, { name: "answers", answers, source: [] }, {})).verdict;
  };
  expect([await verdict(123.25), await verdict(123.2501)]).toEqual(["pass", "fail"]);
});

test.each([
  [0.9, 0],
  [1.1, vectorsOf("moments").length],
])("an error of %d times the stored tolerance fails %d vectors", async (share, failed) => {
  const answers = vectorsOf("moments").map(({ id, answer, tolerance }) => {
    const moments = answer.moments.map((value, k) => Number(value) + share * tolerance.moments[k]);
    return { id, status: "ok", moments };
  });
  expect((await judge(answers, { ops: ["moments"] })).ops[0].properties[0].failed).toBe(failed);
});

test("a known mistake is named, and can be listed as a known failure", async () => {
  const answers = rightAnswers(vectorsOf("covariance")).map((answer) => ({
    ...answer,
    matrix: answer.matrix.map((row) => row.map((entry) => 2 * entry)),
  }));
  const result = await judge(answers, { ops: ["covariance"] });
  expect([result.verdict, result.ops[0].diagnosis.mistake]).toEqual([
    "fail",
    expect.stringContaining("real"),
  ]);
  expect((await judge(answers, { ops: ["covariance"], knownFailures: ["covariance"] })).verdict).toBe("pass");
});

test("an op is unsupported only if every answer says so, and a shapeless answer fails only itself", async () => {
  const answers = standard.vectors.map(({ id }) => ({ id, status: "unsupported" }));
  answers.push(...rightAnswers([...vectorsOf("moments"), ...vectorsOf("invert").slice(1)]));
  answers.push({ id: vectorsOf("moments")[3].id, status: "ok" });
  const result = await judge(answers, { ops: ["moments", "invert", "support"] });
  expect(verdictsOf(result)).toEqual({ moments: "fail", invert: "fail", support: "unsupported" });
  expect(result.ops[0].properties[0].failed).toBe(1);
});

test("shards share out the vectors", async () => {
  const decided = async (index) =>
    (await judge(rightAnswers(vectorsOf("moments")), { ops: ["moments"], shard: { index, count: 2 } })).ops[0]
      .decided;
  expect([await decided(1), await decided(2)]).toEqual([16, 16]);
});

test.each([
  [["--vectors", "v.json"], /needs --answers/],
  [["--answers", "a.jsonl", "--", "cat"], /not both/],
  [["--answers", "a.jsonl"], /a\.jsonl: There is no such file/],
  [["--answers", "a.jsonl", "--json", "a.jsonl"], /an input of this run/],
])("verify %j is refused", (flags, cause) => {
  const { status, stderr } = eigenoracle(["verify", ...flags], { cwd: scratchFolder() });
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});

test("a domain and an accuracy apply to stored answers, and stand in their replays", () => {
  const answers = rightAnswers(vectorsOf("moments")).map((answer, index) => ({
    ...answer,
    moments: answer.moments.map(
      (value) => Number(value) * (vectorsOf("moments")[index].request.order > 3 ? 2 : 1 + 1e-7),
    ),
  }));
  const run = (where) =>
    runVerify(["--answers", store(answers), "--ops", "moments", "--accuracy", "1e-6", "--where", where]);
  expect(run("order <= 3").status).toBe(0);
  expect(run("order >= 2").result.ops[0].findings[0].worst.replay.join(" ")).toContain(
    "--accuracy 0.000001 --where order >= 2",
  );
});
