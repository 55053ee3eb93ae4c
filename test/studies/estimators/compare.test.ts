import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { accuracyRows, compareAccuracy } from "../../../studies/estimators/accuracy.js";
import { measureEfficiency } from "../../../studies/estimators/efficiency.js";
import { evenSetting } from "../../../studies/estimators/setting.js";

const options = { seed: 1, workers: 1 };
const run = (...flags) =>
  spawnSync(process.execPath, ["scripts/compare-estimators.js", ...flags], { encoding: "utf8" });

// The median of n draws has a standard error of at most 10.1/√n dB, which is that of a χ² with one degree. Five of
// those, in each of the six rows, leave a false-alarm rate near 2e-6.
it.each(accuracyRows)("stays near the prototype on $setting.values, and beats the others", async (row) => {
  const trials = 120;
  const { weighted, paper, trigonometric } = await compareAccuracy(row.setting, { ...options, trials });
  expect(weighted.inadmissible).toBe(0);
  expect(weighted.medianDb).toBeLessThan(row.prototypeDb + 1 + (5 * 10.1) / Math.sqrt(trials));
  for (const other of [paper, ...trigonometric]) expect(weighted.medianDb).toBeLessThan(other.medianDb);
});

it("comes within 1.5 times the optimal variance for (1, 3)", async () => {
  // The ratios are near 1, with a standard error of √(2/800) = 0.05: the limit is ten of those away.
  const row = { setting: evenSetting([1, 3], 60, 120), optimal: [24.8, 100.3] };
  for (const { mean } of await measureEfficiency(row, { ...options, trials: 800 })) {
    expect(mean).toBeGreaterThan(1 / 1.5);
    expect(mean).toBeLessThan(1.5);
  }
});

it("prints a row for each model", () => {
  const { stdout } = run("accuracy", "calibration", "--trials", "2", "--workers", "1");
  expect(stdout.match(/^\| 1, .*−/gm)).toHaveLength(accuracyRows.length);
  expect(stdout).toMatch(/^\| 1, 3, 5 \| 50, 50, 50 \| 400 \| complex-gaussian \|.*%/m);
  expect(stdout).not.toMatch(/NaN|undefined/);
});

it("names a bad flag", () => {
  expect(run("--trials", "0")).toMatchObject({
    status: 2,
    stderr: "trials must be a positive integer, got 0\n",
  });
});
