import type * as Plot from "@observablehq/plot";
import type { ExactNumber } from "../../../oracles/input/number.js";
import { type Subject, subjects } from "../../../studies/precision/accuracy.js";
import { logarithm, Wide, widen } from "../../../studies/precision/analysis/wide-numbers.js";
import { arithmeticOf, readPrecision } from "../../../studies/precision/arithmetic/precision.js";
import { readMagnitude } from "../../../studies/precision/magnitudes.js";
import { isWhole, type SweepAxis, type SweepParameter } from "../../../studies/precision/sweep/axis.js";
import { seriesColour } from "../../pages/plot.js";
import { parameterLabels } from "../reports/labels.js";

/** A subject has one colour in every plot. */
export function subjectColour(subject: Subject): string {
  return subject === "rounding" ? "var(--muted)" : seriesColour(subjects.indexOf(subject) - 1);
}

export const samplingColour = seriesColour(4);

/** log₁₀ of a decimal string of any size. */
export function decades(figure: string): number {
  return logarithm(new Wide(figure));
}

export function powerLabel(exponent: number): string {
  return Math.abs(exponent) <= 2 ? String(Number(`1e${exponent}`)) : `1e${exponent}`;
}

/** A logarithmic axis for positions that are logarithms already: the figures can pass the range of a double. */
export function logAxis(label: string, positions: readonly number[]): Plot.ScaleOptions {
  const low = Math.floor(Math.min(...positions) + 1e-9);
  const high = Math.max(Math.ceil(Math.max(...positions) - 1e-9), low + 1);
  return { label, domain: [low, high], ticks: Math.min(high - low, 6), tickFormat: powerLabel, grid: true };
}

/** Where a setting lies on its axis. A binary format lies at the decimal precision of equal accuracy. */
export function positionOf(parameter: SweepParameter, setting: ExactNumber | undefined): number {
  if (parameter === "precision") return arithmeticOf(readPrecision(setting)).digits + Math.log10(5);
  return parameter === "distinct" ? Number(setting) : logarithm(widen(readMagnitude(setting, parameter)));
}

export function ascendingSettings({ parameter, values }: SweepAxis): ExactNumber[] {
  const placed = values.map((setting) => ({ setting, position: positionOf(parameter, setting) }));
  return placed.sort((a, b) => a.position - b.position).map(({ setting }) => setting);
}

/** At most `most` entries, at equal steps from the first. */
export function thinned<Entry>(list: readonly Entry[], most: number): Entry[] {
  const step = Math.ceil(list.length / most);
  return list.filter((_, index) => index % step === 0);
}

export function tickLabel(parameter: SweepParameter, setting: ExactNumber): string {
  if (isWhole(parameter)) return String(setting);
  const value = widen(readMagnitude(setting, parameter)).toSignificantDigits(4);
  return Math.abs(value.e) <= 2 ? value.toFixed() : value.toExponential().replace("+", "");
}

export function axisLabel({ parameter, values }: SweepAxis): string {
  if (parameter === "distinct") return "distinct values L";
  const decimal = parameter === "precision" && values.some((setting) => typeof setting === "number");
  return parameterLabels[parameter] + (decimal ? " (decimal digits)" : "");
}

/** The horizontal axis of a line plot. It is logarithmic, but for L and the precision. */
export function sweptAxis(axis: SweepAxis): Plot.ScaleOptions {
  const { parameter } = axis;
  const settings = ascendingSettings(axis);
  const positions = settings.map((setting) => positionOf(parameter, setting));
  const span = positions[positions.length - 1] - positions[0];
  if (!isWhole(parameter) && span >= 2) return { ...logAxis(axisLabel(axis), positions), inset: 8 };

  const labels = new Map<number, string>();
  let last = Number.NEGATIVE_INFINITY;
  for (const [index, position] of positions.entries()) {
    if (position - last < span / 8) continue;
    labels.set(position, tickLabel(parameter, settings[index]));
    last = position;
  }
  const tickFormat = (position: number) => labels.get(position);
  return { label: axisLabel(axis), ticks: [...labels.keys()], tickFormat, inset: 24, grid: true };
}
