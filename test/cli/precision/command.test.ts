import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { eigenoracle, scratchFolder } from "../../command.js";
import { some } from "../../effort.js";

const precision = (words, ...more) =>
  eigenoracle(["precision", ...words.split(" ").filter(Boolean), ...more]);
const program = ["--", process.execPath, "test/cli/precision/program.js"];

test("one model's report has every part, and ends with the verdict", () => {
  const { status, stdout, stderr } = precision(
    "--values 1,1.01,1.02 --dimension 30 --samples 300 --trials 20",
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/raw +8\.431e9/);
  expect(stdout).toMatch(/weight 1 +1\/3 +7\.59e11 +8\.43e-5 +\d/);
  expect(stdout).toMatch(/float32.*float64.*built-in.*double-double.*50-digit decimal/s);
  expect(stdout).toMatch(/paper's route +double-double +19 +\d+/);
  expect(stdout).toMatch(/1 and 1\.01 +no +[\d,]+.*no admissible\s+solution: [\d.]+% of 20/s);
  expect(stdout).toMatch(/\nSampling limits you: [^\n]*\n$/);
});

test("--json prints nothing but JSON, with a condition number of any size", () => {
  const { stdout } = precision("--values 1e-40,1,1e40,1e60 --json");
  expect(JSON.parse(stdout)).toMatchObject({ format: "eigenoracle-precision", version: 1 });
  expect(stdout).toContain(`"conditionNumber": 2.61803398875e+360,`);
});

test("a sweep is the same on any number of threads, and its table, CSV and JSON agree", () => {
  const [json, csv] = ["a.json", "a.csv"].map((name) => join(scratchFolder(), name));
  const sweep = "--sweep gap=0.1:1e-3 --sweep L=2,4 --target-digits 6";
  const table = precision(`${sweep} --workers 2`, "--json", json, "--csv", csv).stdout;
  const printed = precision(`${sweep} --workers 1 --json`).stdout;
  expect(readFileSync(json, "utf8")).toBe(printed);
  expect(table).toMatch(/0\.001 +4 +1\.794e20 +inadmissible.* 3\d\n/);

  const rows = parse(readFileSync(csv), { columns: true, cast: true });
  const expected = JSON.parse(printed).points.flatMap(({ at, conditionNumber, rounding, algorithms }) =>
    [rounding, ...algorithms].map(({ algorithm = "rounding", predicted, measured }) => ({
      version: 1,
      gap: Number(at.gap),
      distinct: at.distinct,
      conditionNumber,
      subject: algorithm,
      predicted,
      measured,
    })),
  );
  expect(expected).toHaveLength(24);
  expect(rows).toMatchObject(expected);
});

describe("the user's program", () => {
  const sweep = "--distinct 2 --sweep gap=0.7,0.001,0.3 --workers 1";

  test("is measured beside ours, and started again after a crash", () => {
    const { status, stdout, stderr } = precision(`${sweep} --json`, ...program, "fragile");
    const runs = JSON.parse(stdout).points.map(({ algorithms }) => algorithms.at(-1));
    expect(runs.map(({ outcome }) => outcome)).toEqual(["ok", "error", "ok"]);
    expect(Math.min(runs[0].measured, runs[2].measured)).toBeGreaterThan(11);
    expect(stderr).toMatch(/crashed on 1 of the requests.*singular matrix/s);
    expect(status).toBe(1);
  });

  test("can get strings, and its messages cannot steer the terminal", () => {
    const { status, stdout } = precision(`${sweep} --send-strings`, ...program, "complain");
    expect(stdout).toContain("It failed with: =string <img src=x.png>\\u001b[2J");
    expect(status).toBe(0);
  });

  test.each([
    ["crash", "", 1, /crashed before its first answer/],
    ["hang", "--timeout 0.2", 1, /timed out/],
    ["unsupported", "", 2, /does not support invert/],
  ])("ends the study if it can give no figure: %s", (fault, flags, status, message) => {
    const run = precision(`${sweep} ${flags}`, ...program, fault);
    expect(run).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  });
});

test.each(
  some([
    ["", /give a model/],
    ["--values 1, 2", /unexpected argument "2"/],
    ["--values 1,2 -- no-such-program", /not found/],
    ["--values 1,2 --json --csv", /cannot both go to standard output/],
    ["--values 1,2 --json same --csv same", /--csv would overwrite same/],
    ["--sweep size=1,2", /NAME is one of gap/],
    ["--sweep gap=1 --sweep L=2 --sweep scale=3", /at most two dimensions/],
    ["--sweep gap=1:1e-6:1000000000", /the limit is 2500/],
  ]),
)("`%s` gets one line that names the cause", (words, message) => {
  const run = precision(words);
  expect(run).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(run.stderr).toMatch(/^error: .*\n$/);
});
