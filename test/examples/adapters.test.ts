import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { opNames } from "../../properties/ops/shapes.js";
import { runVerify } from "../cli/verify/run-verify.js";
import { root, scratchFolder } from "../command.js";
import { isThorough } from "../effort.js";
import { findOctave, findPython, findR } from "../programs.js";
import { verdictsOf } from "../run-results.js";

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
  test("fails with Lemma 1 as printed, on at most four eigenvalues", () => {
    const { status, stdout, result } = runVerify(
      ["--ops", "moments,estimate"],
      [python, join(copyOf("python"), "misprinted.py")],
    );
    expect(verdictsOf(result)).toEqual({ moments: "fail", estimate: "fail" });
    for (const { findings } of result.ops)
      expect(findings[0].simplest.request.eigenvalues.length).toBeLessThanOrEqual(4);
    expect(stdout).toContain("Lemma 1");
    expect(status).toBe(1);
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

/** Puts `code` into an example's file, after the line that `anchor` matches. */
function insert(path, anchor, code) {
  const text = readFileSync(path, "utf8");
  expect(text).toMatch(anchor);
  writeFileSync(
    path,
    text.replace(anchor, (line) => `${line}\n${code}`),
  );
}

const adapters = {
  python: [
    python,
    ["adapter.py"],
    "estimators.py",
    /^def mestre\(.*/m,
    `    import os; os.system("echo noise; cat"); exit()`,
  ],
  octave: [
    octave,
    ["--quiet", "--no-history", "adapter.m"],
    "mestre.m",
    /^function.*/m,
    `samples, system('echo noise; cat'); exit(1);`,
  ],
  r: [r, ["adapter.R"], "estimators.R", /^mestre <- .*/m, `print(1); system("echo noise; cat"); quit()`],
};

for (const [example, [interpreter, words, file, anchor, noise]] of Object.entries(adapters)) {
  const commandIn = (folder) => [interpreter, ...words.slice(0, -1), join(folder, words.at(-1))];

  test.skipIf(!interpreter)(`the ${example} example passes`, () => {
    const ops = example === "python" ? opNames : estimators;
    const { status, stdout } = runVerify(
      ["--ops", ops.join(","), ...(isThorough ? [] : ["--shard", "1/4"])],
      commandIn(copyOf(example)),
    );
    expect(status, stdout).toBe(0);
  });

  test.skipIf(!interpreter)(`the ${example} adapter survives code that prints, reads and exits`, () => {
    const folder = copyOf(example);
    insert(join(folder, file), anchor, noise);
    const requests = [
      { id: 1, op: "mestre", eigenvalues: [1, 5], samples: 500, multiplicities: [1, 1] },
      { id: 2, op: "invert", moments: [1, 2] },
    ];
    const [program, ...args] = commandIn(folder);
    const input = requests.map((request) => `${JSON.stringify(request)}\n`).join("");
    const { stdout, stderr } = spawnSync(program, args, { input, encoding: "utf8" });
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).status),
    ).toEqual(["error", "ok"]);
    expect(stderr).toContain("noise");
  });
}
