import { limitOf } from "../../src/simulation/sampled-model.js";
import type { Interval } from "../../src/weighted/error-bars.js";
import { evenSetting, type Setting } from "./setting.js";
import { runTrials, shareOf, type TrialOptions } from "./trials.js";

/** Models that the estimator is made for, then ones at its limits, then data that are not Gaussian. */
export const calibrationSettings: readonly Setting[] = [
  evenSetting([1, 3, 5], 150, 400),
  { ...evenSetting([1, 3, 5], 150, 400), law: "real-gaussian" },
  evenSetting([1, 3, 5], 60, 160),
  evenSetting([1, 10, 100], 150, 400),
  { values: [1, 3, 10], multiplicities: [15, 45, 90], samples: 400, law: "complex-gaussian" },
  { values: [1, 3, 10], multiplicities: [90, 45, 15], samples: 400, law: "real-gaussian" },
  evenSetting([1, 5], 120, 60),
  { ...evenSetting([1, 3], 60, 61), law: "real-gaussian" },
  { values: [1, 8], multiplicities: [98, 2], samples: 200, law: "real-gaussian" },
  { values: [1, 5, 10, 20], multiplicities: [97, 1, 1, 1], samples: 200, law: "real-gaussian" },
  { ...evenSetting([1, 4], 10, 40), law: "real-gaussian" },
  evenSetting([1, 1.5, 2], 150, 400),
  { ...evenSetting([1, 3, 5], 150, 400), law: "real-uniform" },
  { ...evenSetting([1, 3, 5], 150, 400), law: "real-exponential" },
];

/** How often what the weighted estimator says of itself is true. Every figure is a share of the draws. */
export async function measureCalibration(setting: Setting, options: TrialOptions) {
  const fits = await runTrials("inference", setting, options);
  const holds = ([low, high]: Interval, truth: number) => low <= truth && truth <= high;
  const coverage = (part: "values" | "weights", truths: readonly number[]) =>
    truths.map((truth, i) => shareOf(fits, ({ intervals }) => holds(intervals[part][i], truth)));
  return {
    valuesCovered: coverage("values", setting.values),
    weightsCovered: coverage("weights", limitOf(setting).weights),
    rejectedAtFivePercent: shareOf(fits, ({ goodnessOfFit }) => goodnessOfFit.pValue < 0.05),
    rightOrder: shareOf(fits, ({ picked, distinct }) => picked === distinct),
    identifiable: shareOf(fits, ({ identifiable }) => identifiable.every(Boolean)),
    converged: shareOf(fits, ({ converged }) => converged),
  };
}
