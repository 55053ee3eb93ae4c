import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { failuresOf, runVerify, verdictsOf } from "../cli/verify/run-verify.js";
import { root, scratchFolder } from "../command.js";
import { findOctave, findPython, findR } from "../programs.js";

const [python, octave, r] = [findPython(), findOctave(), findR()];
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
    const folder = copyOf("python");
    const asPrinted = `

corrected = moments


def moments(eigenvalues, samples, order):
    gamma = corrected(eigenvalues, samples, order + 1)
    return np.concatenate([gamma[:2], -gamma[3:]])
`;
    writeFileSync(join(folder, "estimators.py"), asPrinted, { flag: "a" });
    const { status, stdout, result } = runVerify(
      ["--ops", "moments,estimate"],
      [python, join(folder, "adapter.py")],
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

test.skipIf(!octave)("Octave passes", () => {
  const command = [octave, "--quiet", "--no-history", join(copyOf("octave"), "adapter.m")];
  const { status, stdout } = runVerify(["--ops", estimators.join(",")], command);
  expect(status, stdout).toBe(0);
});

test.skipIf(!r)("R passes", () => {
  const { status, stdout } = runVerify(["--ops", estimators.join(",")], [r, join(copyOf("r"), "adapter.R")]);
  expect(status, stdout).toBe(0);
});
