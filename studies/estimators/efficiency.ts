import { meanOf } from "../monte-carlo-mean.js";
import { evenSetting, type Setting } from "./setting.js";
import { runTrials, type TrialOptions } from "./trials.js";

interface EfficiencyRow {
  readonly setting: Setting;
  /** The limit of M²·Var(ρ̂_i) under the best weighting of 40 power moments. */
  readonly optimal: readonly number[];
  /** As many draws as the row's size affords. */
  readonly trials: number;
}

/** Close values reach their limit late: N must make the error of the middle one small against the gaps. */
export const efficiencyRows: readonly EfficiencyRow[] = [
  { setting: evenSetting([1, 3], 300, 600), optimal: [24.8, 100.3], trials: 1000 },
  { setting: evenSetting([1, 3, 5], 600, 1600), optimal: [29.9, 1877, 1996], trials: 400 },
  { setting: evenSetting([1, 1.5, 2], 600, 1600), optimal: [3233, 69010, 9719], trials: 400 },
  { setting: evenSetting([1, 1.5, 2], 1800, 4800), optimal: [3233, 69010, 9719], trials: 200 },
  { setting: evenSetting([1, 3, 10], 300, 3000), optimal: [34, 292.8, 3021], trials: 1000 },
];

/** For each value, M² times the weighted estimator's mean squared error over the optimum. That includes its bias. */
export async function measureEfficiency({ setting, optimal }: EfficiencyRow, options: TrialOptions) {
  const fits = await runTrials("inference", setting, options);
  return setting.values.map((value, i) =>
    meanOf(fits.map(({ values }) => (setting.samples * (values[i] - value)) ** 2 / optimal[i])),
  );
}
