import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { chromium, openMarkup } from "../../browser.js";
import { eigenoracle, root, scratchFile, scratchFolder } from "../../command.js";
import { isThorough, some } from "../../effort.js";
import { findPython } from "../../programs.js";
import { assessmentReportSchema } from "../schemas.js";

const python = findPython();
const model = ["--values", "1,3", "--multiplicities", "12,18", "--samples", "150"];
const small = [...model, "--where", "N <= 120"];

function assess(flags, formats = ["json"]) {
  const folder = scratchFolder();
  const run = eigenoracle([
    "assess",
    ...formats.flatMap((format) => [`--${format}`, join(folder, format)]),
    ...flags,
  ]);
  const files = Object.fromEntries(
    formats.map((format) => [format, readFileSync(join(folder, format), "utf8")]),
  );
  return { ...run, ...files, result: JSON.parse(files.json) };
}

const loading = (source, name = "estimator.mjs") => [
  "--load",
  scratchFile(source, name),
  "--call",
  "estimate=run(eigenvalues)",
];

test("a loaded function that is not consistent fails, in every report", async () => {
  const flags = loading("export const run = (eigenvalues) => eigenvalues;", "<b>&.mjs");
  const { status, stdout, result, junit, markdown } = assess(
    [...small, ...flags, "--workers", "1"],
    ["json", "junit", "markdown"],
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^consistency +fail +The error does not go to zero.*^FAIL {2}It is not consistent.$/ms,
  );
  expect(result.checks).toMatchObject([
    { id: "consistency", verdict: "fail" },
    { id: "coverage", verdict: "skipped" },
  ]);
  await expect(assessmentReportSchema()).toMatchFileSnapshot(join(root, "schemas/assessment.schema.json"));
  const isValid = new Ajv({ strict: false }).compile(JSON.parse(assessmentReportSchema()));
  expect([isValid(result), isValid({ ...result, version: 2 })]).toEqual([true, false]);
  expect(XMLValidator.validate(junit)).toBe(true);
  expect(new XMLParser({ ignoreAttributes: false }).parse(junit).testsuites).toMatchObject({
    "@_failures": "1",
    "@_skipped": "1",
    "@_errors": "0",
  });
  expect(markdown).toMatch(/^\| consistency \| ❌ fail \|/m);
});

test("the result does not depend on the threads, and the page has its three plots", async () => {
  const flags = [...model, "--op", "mestre", "--draws", "100", "--workers"];
  const threaded = assess([...flags, "2"], ["json", "html"]);
  if (isThorough) expect(assess([...flags, "1"]).json).toBe(threaded.json);
  expect(threaded.status).toBe(2);
  if (!chromium) return;
  const { page, problems } = await openMarkup(threaded.html, { width: 400 });
  expect(problems).toEqual([]);
  expect(await page.locator("figure h3").allTextContents()).toEqual([
    "Error against N",
    "Quantiles of the error at N = 30",
    "Coverage by level at N = 30",
  ]);
  expect(threaded.html).not.toMatch(/NaN|undefined/);
});

test.runIf(isThorough).skipIf(!python)("the NumPy example passes", () => {
  const { status, stdout } = assess([...small, "--workers", "1", "--", python, "examples/python/adapter.py"]);
  expect(stdout).toMatch(/^PASS {2}It is consistent, where N <= 120/m);
  expect(status).toBe(0);
});

test("a crash costs one draw, and a config gives the code and its domain", () => {
  const file = scratchFile(
    "let calls = 0; export const run = (x) => (++calls === 4 ? process.kill(process.pid, 'SIGKILL') : x);",
    "f.mjs",
  );
  const config = scratchFile(
    `load = [${JSON.stringify(file)}]\nwhere = ["c < 1", "order < 5"]\n[call]\nmestre = "run(eigenvalues)"\n`,
    "c.toml",
  );
  const { result } = assess([...model, "--config", config, "--draws", "6", "--workers", "1"]);
  expect(result).toMatchObject({
    settings: { op: "mestre", where: "c < 1" },
    outcomes: { answered: 5, crashed: 1 },
  });
});

test.each(
  some([
    [["--values", "1,3"], "needs all of values, multiplicities and samples"],
    [["--law", "normal"], "law must be one of"],
    [["--"], "no command follows --"],
    [["--", "./no-such-program"], "no-such-program"],
  ]),
)("%j is refused", (flags, message) => {
  expect(eigenoracle(["assess", "--workers", "1", ...flags])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
