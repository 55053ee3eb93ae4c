import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { eigenoracle, main, scratchFolder } from "../../command.js";
import { some } from "../../effort.js";
import { failuresOf, verdictsOf } from "../../run-results.js";
import { candidate, runVerify } from "./run-verify.js";

test("without a command it judges the built-in estimator, with a row for each op", () => {
  const { status, stdout, result } = runVerify(["--ops", "moments", "--ops", "invert", "--seed", "7"]);
  expect(stdout).toMatch(/^op +decided +undecidable +worst digits +median digits +verdict +grade$/m);
  expect(stdout).toMatch(/^moments +\d+ +\d+ +\d+\.\d +\d+\.\d +pass +right\ninvert .* pass +right$/m);
  expect(stdout).toMatch(/^Covered.*\n +moments +order 1 to \d+, .*\n +invert .*admissible or not\n\nPASS/m);
  expect(result.settings).toMatchObject({ seed: 7, profile: "quick", precision: "float64" });
  expect(status).toBe(0);
});

test("unsupported ops are listed, and fail the run only if they were named", () => {
  const listed = runVerify([], candidate("none"));
  expect(listed.stdout).toMatch(/Unsupported, and so not checked: estimate, .*support\./);
  expect(listed.status).toBe(0);
  expect(runVerify(["--ops", "moments,density"], candidate("none")).status).toBe(1);
});

test("a failure is shown in full, and a shell can run its replay command as printed", () => {
  const { status, stdout, result } = runVerify(
    ["--ops", "moments", "--timeout", "30"],
    candidate("wrong", "it's $HOME"),
  );
  expect(stdout).toMatch(
    /request +\{"op":"moments".*\n +expected .*\n +actual .*\n +tolerance .*\n +replay /,
  );
  expect(stdout).toContain("moments is wrong");
  expect(status).toBe(1);

  const cwd = scratchFolder();
  symlinkSync(main, join(cwd, "eigenoracle"));
  const env = { ...process.env, PATH: [cwd, dirname(process.execPath), process.env.PATH].join(delimiter) };
  const shell = (line) => spawnSync("sh", ["-c", line], { cwd, env }).status;
  const replay = /replay +(eigenoracle verify .*--timeout 30.*)/.exec(stdout)[1];
  expect(shell(replay.replace("verify", "verify --json again.json"))).toBe(1);
  const again = JSON.parse(readFileSync(join(cwd, "again.json"), "utf8"));
  expect(again.candidate).toEqual(result.candidate);
  expect(failuresOf(again)[0].request).toEqual(result.ops[0].findings[0].worst.request);
  expect(shell(replay.replace(" wrong ", " none "))).toBe(0);
});

test("known failures pass the run, and an entry that now passes is reported", () => {
  const file = join(scratchFolder(), "known.txt");
  writeFileSync(file, "version 1\nmoments  # the second moment is off\ninvert\n");
  const flags = ["--ops", "moments,invert", "--known-failures", file];
  const { status, stdout, result } = runVerify(flags, candidate("wrong"));
  expect(verdictsOf(result)).toEqual({ moments: "known-failure", invert: "pass" });
  expect(stdout).toMatch(/now pass.*: invert\./);
  expect(status).toBe(0);
  writeFileSync(file, "invert\n");
  expect(runVerify(flags, candidate("wrong")).status).toBe(1);
});

test.each(
  some([
    [["--ops", "moment"], /unknown op, "moment"\. The ops are moments, /],
    [["--precision", "half"], /float64, float32/],
    [["--shard", "3/2"], /from 1 to n/],
    [["--timeout", "0"], /above zero/],
    [["--seed", "1.5"], /whole number/],
    [["--replay", "nonsense"], /replay/],
    [["--known-failures", "missing.txt"], /missing\.txt.*no such file/],
    [["--junit", "missing/report.xml"], /folder does not exist/],
    [["--json", "report", "--html", "./report"], /--html would overwrite/],
    [["--json", "adapter.py", "--", "python3", "adapter.py"], /an input of this run/],
    [["--call", "invert=f(moments)"], /--call needs --load/],
    [["--load", "a.py"], /--load needs --call/],
    [["--load", "a.py", "--call", "f(moments)"], /OP=EXPRESSION/],
    [["--load", "a.py", "--call", "invert=1"], /a\.py: there is no such file/],
    [["--accuracy", "0.5"], /below 0\.1/],
    [["--answers", "a", "--budget", "5"], /--budget .*cannot go with --answers/],
    [["--write-config", "a", "--shard", "1/2"], /cannot go with --shard/],
    [["--"], /no command follows/],
    [["--ops", "moments", "invert", "--", "cat"], /unexpected argument 'invert'/],
  ]),
)("%j is refused before any work", (flags, cause) => {
  const { status, stdout, stderr } = eigenoracle(["verify", ...flags], { cwd: scratchFolder() });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^ +at /m);
  expect([status, stdout]).toEqual([2, ""]);
});
