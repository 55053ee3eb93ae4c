import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { main, scratchFolder } from "../../command.js";
import { some } from "../../effort.js";
import { failuresOf, verdictsOf } from "../../run-results.js";
import { candidate, runVerify } from "./run-verify.js";

const bothOps = ["--ops", "moments,invert"];
const smallHeap = { env: { ...process.env, NODE_OPTIONS: "--max-old-space-size=128" } };

describe("a candidate that breaks down", () => {
  test.each(
    some([
      ["banner", "unreadable", /banner.*Estimator 1\.0/],
      ["wrong-id", "unreadable", /wrong id, 101/],
      ["shape", "unreadable", /wrong shape.*needs the field "moments"/],
      ["endless", "unreadable", /endless line/],
      ["no-flush", "hung", /does not flush/],
    ]),
  )("%s is named, with the end of its standard error", (fault, kind, cause) => {
    const { status, stdout, result } = runVerify(
      ["--ops", "moments", "--timeout", "1.5"],
      candidate(fault),
      smallHeap,
    );
    expect(result.breakdown.kind).toBe(kind);
    expect(stdout).toMatch(cause);
    expect(stdout).toContain("| last words");
    expect(stdout.length).toBeLessThan(5000);
    expect(status).toBe(1);
  });

  test("by a debug line midway keeps the results so far", () => {
    const { status, stdout, result } = runVerify(bothOps, candidate("debug"));
    expect(stdout).toMatch(/debug line.*iteration 1/);
    expect(verdictsOf(result)).toEqual({ moments: "pass", invert: "unfinished" });
    expect(result.breakdown.request.op).toBe("invert");
    expect(status).toBe(1);
  });
});

test("a command cannot start as one word, since no shell splits it", () => {
  const cwd = scratchFolder();
  const { status, stderr, result } = runVerify(["--ops", "moments"], ["echo started > started"], { cwd });
  expect(stderr).toMatch(/not found.*without a shell/);
  expect(result.breakdown.kind).toBe("cannot-start");
  expect(existsSync(join(cwd, "started"))).toBe(false);
  expect(status).toBe(2);
});

test("an answer that is not finite is wrong, and the run goes on", () => {
  const { status, result } = runVerify(["--ops", "moments"], candidate("not-finite"));
  expect(result.breakdown).toBeUndefined();
  expect(failuresOf(result)).not.toEqual([]);
  expect(status).toBe(1);
});

test("a fresh copy shows that a fault comes from earlier requests", () => {
  const { result } = runVerify(["--ops", "moments"], candidate("worn"));
  expect(result.ops[0].diagnosis.nature).toBe("state");
});

test("right answers pass despite a flood of standard error", () => {
  const { status, stderr } = runVerify(["--ops", "moments"], candidate("noisy"), smallHeap);
  expect(stderr).toContain("flooded standard error with 64 MiB");
  expect(status).toBe(0);
});

test("Ctrl-C gets through while the built-in estimator keeps the process busy", async () => {
  const report = join(scratchFolder(), "result.json");
  // It interrupts itself as soon as it listens, so no timing is involved.
  const interrupt = `data:text/javascript,process.on("newListener", function watch(name) {
    if (name !== "SIGINT") return;
    process.off("newListener", watch);
    setTimeout(() => process.kill(process.pid, "SIGINT"));
  })`;
  const run = spawn(process.execPath, ["--import", interrupt, main, "verify", "--json", report]);
  expect(await once(run, "exit")).toEqual([130, null]);
  expect(JSON.parse(readFileSync(report, "utf8")).breakdown.kind).toBe("interrupted");
});

describe.skipIf(process.platform !== "linux")("no descendant outlives the run", () => {
  function isRunning(id) {
    try {
      return !/\) Z /.test(readFileSync(`/proc/${id}/stat`, "latin1"));
    } catch {
      return false;
    }
  }
  const survivors = (file) => JSON.parse(readFileSync(file, "utf8")).filter(isRunning);

  test.each([
    ["family", 0, undefined],
    ["family-crash", 1, "crashed"],
  ])("%s", (fault, status, kind) => {
    const family = join(scratchFolder(), "family");
    const run = runVerify(["--ops", "moments"], candidate(fault, family));
    expect(survivors(family)).toEqual([]);
    expect([run.status, run.result.breakdown?.kind]).toEqual([status, kind]);
  });

  test.each(
    some([
      ["SIGINT", 130],
      ["SIGTERM", 143],
    ]),
  )("%s, after which the reports are still written", async (signal, status) => {
    const [family, report] = ["family", "result.json"].map((name) => join(scratchFolder(), name));
    const flags = [...bothOps, "--profile", "quick", "--timeout", "100", "--json", report];
    const run = spawn(process.execPath, [
      main,
      "verify",
      ...flags,
      "--",
      ...candidate("family-hang", family),
    ]);
    const output = text(run.stdout);
    onTestFinished(() => void run.kill());
    await vi.waitUntil(() => existsSync(family), { timeout: 100_000 });
    expect(survivors(family)).toHaveLength(4);
    run.kill(signal);
    expect(await once(run, "exit")).toEqual([status, null]);
    expect(survivors(family)).toEqual([]);
    const result = JSON.parse(readFileSync(report, "utf8"));
    expect(await output).toContain("The run was interrupted");
    expect(result.breakdown.kind).toBe("interrupted");
    expect(verdictsOf(result)).toEqual({ moments: "pass", invert: "unfinished" });
  });
});
