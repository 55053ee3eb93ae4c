import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runVerify } from "../cli/verify/run-verify.js";
import { root, scratchFolder } from "../command.js";
import { findOctave, findPython, findR } from "../programs.js";
import { failuresOf, verdictsOf } from "../run-results.js";

const [python, octave, r] = [findPython(), findOctave(), findR()];
const pythonWithPytest = findPython("numpy, pytest");
const estimators = ["moments", "invert", "estimate", "estimateEqual", "mestre"];

/** A copy of an example, as a user would make it, in a folder with a space in its name. */
function copyOf(example) {
  const folder = join(scratchFolder(), "my code");
  cpSync(join(root, "examples", example), folder, { recursive: true });
  return folder;
}

describe.skipIf(!python)("NumPy", () => {
  test("passes on every op", () => {
    const { status, stdout, result } = runVerify([], [python, join(copyOf("python"), "adapter.py")]);
    expect(Object.values(verdictsOf(result)), stdout).toEqual(Array(11).fill("pass"));
    expect(status).toBe(0);
  });

  test("fails with Lemma 1 as printed, on at most four eigenvalues", () => {
    const { status, stdout, result } = runVerify(
      ["--ops", "moments,estimate"],
      [python, join(copyOf("python"), "misprinted.py")],
    );
    expect(verdictsOf(result)).toEqual({ moments: "fail", estimate: "fail" });
    for (const { request } of failuresOf(result)) expect(request.eigenvalues.length).toBeLessThanOrEqual(4);
    expect(stdout).toContain("Lemma 1");
    expect(status).toBe(1);
  });

  test("passes the command of the GitHub Actions workflow", () => {
    const cwd = copyOf("python");
    const workflow = readFileSync(join(root, "examples/github-actions/verify.yml"), "utf8");
    const flags = /eigenoracle verify\n(.*?)-- python3 adapter\.py/s
      .exec(workflow)[1]
      .replace(/\$\{\{.*\}\}/, "1/2")
      .replace('"$GITHUB_STEP_SUMMARY"', "summary.md");
    expect(runVerify(flags.trim().split(/\s+/), [python, "adapter.py"], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "summary.md"), "utf8")).toContain("eigenoracle: pass");
  });
});

describe.skipIf(!pythonWithPytest)("pytest, with no Node on the path,", () => {
  const pytest = (cwd, ...flags) => {
    cpSync(join(root, "vectors/standard.json"), join(cwd, "standard.json"));
    const program = spawnSync(pythonWithPytest, ["-c", "import sys; print(sys.executable)"])
      .stdout.toString()
      .trim();
    return spawnSync(program, ["-m", "pytest", "-q", "--tb=short", ...flags], {
      cwd,
      env: { PATH: "" },
      encoding: "utf8",
    });
  };

  test("passes NumPy on every standard vector", () => {
    const { status, stdout } = pytest(copyOf("python"));
    expect(stdout).toMatch(/^\d{3} passed in/m);
    expect(status).toBe(0);
  });

  test("fails Lemma 1 as printed, and shows the notes on the flags", () => {
    const { status, stdout } = pytest(copyOf("python"), "-p", "misprinted", "--maxfail=2");
    expect(stdout).toMatch(/moments is \[.*\], not \[/);
    expect(stdout).toContain("wide: The case has N > M");
    expect(status).toBe(1);
  });
});

test.skipIf(!octave)("Octave passes", () => {
  const command = [octave, "--quiet", "--no-history", join(copyOf("octave"), "adapter.m")];
  const { status, stdout } = runVerify(["--ops", estimators.join(",")], command);
  expect(status, stdout).toBe(0);
});

test.skipIf(!r)("R passes", () => {
  const { status, stdout } = runVerify(["--ops", estimators.join(",")], [r, join(copyOf("r"), "adapter.R")]);
  expect(status, stdout).toBe(0);
});
