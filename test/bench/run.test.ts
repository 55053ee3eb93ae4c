import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../command.js";
import { some } from "../effort.js";
import { findPython } from "../programs.js";

const bench = (args, settings = {}) =>
  spawnSync(process.execPath, ["bench/run.js", ...args], {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, REQUIRE_PROGRAMS: "", ...settings },
  });

test.skipIf(!findPython())("the rows run, and the peers give our answers", () => {
  const rows = some(["estimate", "mestre-150", "observations", "weighted", "help", "small-file"]);
  const { status, stdout, stderr } = bench(["--check", ...rows]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout.match(/\| eigenoracle, /g)).toHaveLength(rows.length);
});

test("a missing peer is named with its package, and the other rows still run", () => {
  const { status, stdout, stderr } = bench(["--check", "proved", "help"], { PATH: "" });
  expect(stderr).toBe("error: proved: PARI/GP is missing. On Debian: apt-get install pari-gp\n");
  expect(stdout).toMatch(/not measured \|\n.*--help.*eigenoracle, /);
  expect(status).toBe(2);
});

test("an unknown row is refused with the list of rows", () => {
  const { status, stderr } = bench(["mestre"]);
  expect(stderr).toMatch(/no row "mestre".*mestre-150/s);
  expect(status).toBe(2);
});
