import type { ExactNumber } from "../../../oracles/input/number.js";
import type { Outcome, Subject } from "../../../studies/precision/accuracy.js";
import { Wide, widen } from "../../../studies/precision/analysis/wide-numbers.js";
import { readMagnitude } from "../../../studies/precision/magnitudes.js";
import type { PrecisionStudy } from "../../../studies/precision/study.js";
import { isWhole, type SweepParameter } from "../../../studies/precision/sweep/axis.js";

export const subjectLabels: Record<Subject, string> = {
  rounding: "rounding alone",
  paper: "paper's route",
  "golub-welsch": "Golub–Welsch",
  "built-in": "built-in",
  candidate: "your program",
};

export const outcomeLabels: Record<Outcome, string> = {
  ok: "",
  singular: "singular",
  "complex-roots": "complex roots",
  "repeated-roots": "repeated roots",
  inadmissible: "inadmissible",
  "not-positive-definite": "not definite",
  "no-convergence": "no convergence",
  "out-of-range": "out of range",
  "no-solution": "no solution",
  error: "error",
};

export const parameterLabels: Record<SweepParameter, string> = {
  gap: "gap",
  spread: "spread",
  distinct: "L",
  smallestWeight: "smallest weight",
  scale: "scale",
  precision: "precision",
};

export const conditioningLabels = {
  raw: "raw",
  scaled: "scaled to mean 1",
  centred: "centred, variance 1",
} as const;

export const conditioningKinds = ["raw", "scaled", "centred"] as const;

/** A number of the model as it was given, unless it is long: then to 15 digits. */
export function shortNumber(number: ExactNumber): string {
  const text = String(number);
  if (text.includes("/") && text.length <= 15) return text;
  const value = widen(readMagnitude(number, "a number of the model"));
  const rounded = value.toSignificantDigits(15);
  const shown = value.e < -3 || value.e > 5 ? rounded.toExponential().replace("+", "") : rounded.toFixed();
  return !text.includes("/") && rounded.eq(new Wide(text)) ? shown : `≈${shown}`;
}

export function settingLabel(parameter: SweepParameter, setting: ExactNumber | undefined = ""): string {
  return isWhole(parameter) ? String(setting) : shortNumber(setting);
}

/** Every value and then every weight, with where to find its figures in a study. */
export function unknownsOf({ values }: PrecisionStudy) {
  return (["values", "weights"] as const).flatMap((part) =>
    values.map((_, index) => ({ part, index, label: `${part.slice(0, -1)} ${index + 1}` })),
  );
}
