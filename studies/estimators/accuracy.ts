import type { Attempt } from "./measures.js";
import { evenSetting, type Setting } from "./setting.js";
import { runTrials, shareOf, type TrialOptions } from "./trials.js";

/** Each with the median error, in dB, of a prototype: twelve points, no bounds, equal weights only, 400 draws. */
export const accuracyRows = [
  { setting: evenSetting([1, 3], 60, 120), prototypeDb: -28.5 },
  { setting: evenSetting([1, 3, 5], 60, 160), prototypeDb: -21.2 },
  { setting: evenSetting([1, 3, 5], 150, 400), prototypeDb: -29.8 },
  { setting: evenSetting([1, 1.5, 2], 150, 400), prototypeDb: -12.5 },
  { setting: evenSetting([1, 3, 10], 60, 600), prototypeDb: -36.5 },
  { setting: evenSetting([1, 10, 100], 150, 400), prototypeDb: -38.5 },
];

interface Accuracy {
  /** The median of Σ |ρ̂_i/ρ_i − 1|², in dB. */
  readonly medianDb: number;
  /** The share of draws with no admissible solution. */
  readonly inadmissible: number;
}

function summarize(attempts: readonly Attempt[]): Accuracy {
  const errors = Float64Array.from(attempts, ({ error }) => error).sort();
  return {
    medianDb: 10 * Math.log10(errors[errors.length >> 1]),
    inadmissible: shareOf(attempts, ({ admissible }) => !admissible),
  };
}

/** The three estimators on the same draws. The trigonometric one has an entry for each of `arcs`. */
export async function compareAccuracy(setting: Setting, options: TrialOptions) {
  const draws = await runTrials("attempts", setting, options);
  const [paper, weighted, ...trigonometric] = draws[0].map((_, k) => summarize(draws.map((draw) => draw[k])));
  return { paper, weighted, trigonometric };
}
