import { spawn } from "node:child_process";
import { once } from "node:events";
import { Readable, Writable } from "node:stream";
import Decimal from "decimal.js";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../../../cli/serve/serve.js";
import { eigenoracle, main } from "../../command.js";
import { isThorough } from "../../effort.js";
import { knownAnswers } from "../../known-answers.js";
import { runVerify } from "../verify/run-verify.js";
import { anyLine } from "./lines.js";

const simple = { id: "last", op: "invert", moments: [1, 2, 5, 14] };

function ask(flags, requests) {
  const input = requests
    .map((request) => (typeof request === "string" ? request : JSON.stringify(request)))
    .join("\n");
  const { status, stdout, stderr } = eigenoracle(["serve", ...flags], { input });
  expect([status, stderr]).toEqual([0, ""]);
  const answers = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(answers).toHaveLength(requests.length);
  return answers;
}

test.each([
  [[], "number", 1e-9],
  [["--oracle"], "string", 1e-48],
])("serve %j gives the known answers", (flags, type, tolerance) => {
  const answers = ask(
    flags,
    knownAnswers.map(({ request }) => request),
  );
  for (const [
    index,
    {
      answer: { id, status, ...fields },
    },
  ] of knownAnswers.entries()) {
    expect(answers[index]).toMatchObject({ id, status });
    for (const [name, expected] of Object.entries(fields)) {
      for (const [entry, value] of expected.flat().entries()) {
        const actual = answers[index][name].flat()[entry];
        expect(typeof actual).toBe(type);
        expect(+new Decimal(actual).minus(value).abs()).toBeLessThanOrEqual(
          tolerance * (Math.abs(value) || 1),
        );
      }
    }
  }
});

test("a string means what it spells, and a number means its double", () => {
  const requests = ["0.1", 0.1, "1/3", "1e400"].map((mean, id) => ({ id, op: "invert", moments: [1, mean] }));
  const exact = ask(["--oracle", "--digits", "20"], requests).map(({ values }) =>
    new Decimal(values[0]).toString(),
  );
  expect(exact).toEqual(["0.1", "0.10000000000000000555", "0.33333333333333333333", "1e+400"]);
  const fast = ask([], requests).map(({ values, message }) => values?.[0] ?? message);
  expect(fast).toEqual([0.1, 0.1, 1 / 3, expect.stringContaining("outside the range of float64")]);
});

test("a bad request gets an error, an unknown op is unsupported, and it goes on", () => {
  const answers = ask(
    [],
    [
      "not JSON",
      { id: 2, op: "toString" },
      { id: 3, op: "moments", eigenvalues: [-1], samples: 2, order: 2 },
      { id: 4, op: "moments", eigenvalues: [1], samples: 2, order: 1e9 },
      `{"id": 5, "op": "invert", "moments": [${"1,".repeat(2 ** 24)}1]}`,
      `{"id": ${"[".repeat(1e5)}${"]".repeat(1e5)}}`,
      simple,
    ],
  );
  expect(answers).toMatchObject([
    { id: null, status: "error", message: expect.stringContaining("not JSON") },
    { id: 2, status: "unsupported" },
    { id: 3, status: "error", message: expect.stringContaining("eigenvalues") },
    { id: 4, status: "error", message: expect.stringContaining("order") },
    { id: 5, status: "error", message: expect.stringContaining("32 MiB") },
    { id: null, status: "error" },
    { id: "last", status: "ok", values: [1, 3] },
  ]);
});

test("a request that takes too long is given up, and the next is answered", () => {
  const eigenvalues = Array.from({ length: 400 }, (_, i) => Math.sqrt(i + 1));
  const costly = { id: 1, op: "mestre", eigenvalues, samples: 900, multiplicities: [200, 200] };
  expect(ask(["--oracle", "--digits", "1000", "--timeout", "0.5"], [costly, simple])).toMatchObject([
    { id: 1, status: "error", message: expect.stringContaining("too costly") },
    { id: "last", status: "ok" },
  ]);
});

test.each([[[]], [["--oracle", "--digits", "20"]]])(
  "serve %j answers every line of a fuzzed input",
  (flags) => {
    const answers = ask(flags, [...fc.sample(anyLine, 400), simple]);
    const statuses = new Set(answers.map(({ status }) => status));
    expect(statuses).toEqual(new Set(["ok", "no-solution", "unsupported", "error"]));
    for (const { message } of answers.filter(({ status }) => status === "error")) {
      expect(message).not.toMatch(/Cannot read|is not a function|Maximum call|Invalid array/);
    }
    expect(answers.at(-1)).toMatchObject({ id: "last", status: "ok" });
  },
);

test("it reads no further while its answer is not taken", async () => {
  let sent = 0;
  async function* requests() {
    for (; sent < 1000; sent++) yield Buffer.from("{}\n");
  }
  const waiting = [];
  const output = new Writable({ write: (_chunk, _encoding, done) => waiting.push(done) }).on(
    "error",
    () => {},
  );
  const serving = serve(Readable.from(requests()), output, { timeout: 10 });
  await vi.waitUntil(() => waiting.length > 0, { timeout: 60_000 });
  await new Promise(setImmediate);
  expect(sent).toBeLessThan(50);
  waiting[0](new Error("the reader has gone"));
  await serving;
});

test("it ends quietly when its reader goes away", async () => {
  const server = spawn(process.execPath, [main, "serve"]);
  onTestFinished(() => void server.kill());
  server.stdout.destroy();
  server.stdin.write(`${JSON.stringify(simple)}\n`);
  expect(await once(server, "exit")).toEqual([0, null]);
});

test.each([[["--digits", "30"]], [["--oracle", "--digits", "1001"]]])("%j is refused", (flags) => {
  const { status, stderr } = eigenoracle(["serve", ...flags], { input: "" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("--digits")]);
});

test.runIf(isThorough)("verify passes serve --oracle on every op", () => {
  const { status, stdout, result } = runVerify(
    ["--timeout", "60"],
    [process.execPath, main, "serve", "--oracle"],
  );
  expect(
    result.ops.map(({ verdict }) => verdict),
    stdout,
  ).toEqual(Array(11).fill("pass"));
  expect(status).toBe(0);
});

test("--route selects a route of each op, and an op that lacks it is unsupported", () => {
  const requests = [
    { id: 1, op: "moments", eigenvalues: [0.5, 1, 2, 4], samples: 8, order: 2 },
    { id: 2, op: "support", values: [1], weights: [1], ratio: 0.25 },
  ];
  const moments = ["1", "1.875", "3.5546875"];
  expect(ask(["--oracle", "--route", "decimal"], requests)).toMatchObject([
    { moments, route: "quadrature", proved: false },
    { intervals: [["0.25", "2.25"]], route: "decimal", proved: false },
  ]);
  expect(ask(["--oracle", "--route", "residues"], requests)).toMatchObject([
    { moments, route: "residues" },
    { status: "unsupported", message: "support has no route residues; its routes are enclosure, decimal" },
  ]);
  expect(eigenoracle(["serve", "--route", "decimal"]).stderr).toContain("--route needs --oracle");
  expect(eigenoracle(["serve", "--oracle", "--route", "guess"]).stderr).toContain(
    "exact, decimal, quadrature",
  );
});
