import { InputError, quote } from "../../../oracles/input/input-error.js";
import { type ExactNumber, readCount, readEntries } from "../../../oracles/input/number.js";
import { readChoice } from "../../../oracles/input/options.js";
import { logarithm, Wide, widen } from "../analysis/wide-numbers.js";
import { readPrecision } from "../arithmetic/precision.js";
import { precisionLimits } from "../limits.js";
import { readMagnitude } from "../magnitudes.js";
import { spell } from "../spell.js";

const sweepParameters = ["gap", "spread", "distinct", "smallestWeight", "scale", "precision"] as const;

export type SweepParameter = (typeof sweepParameters)[number];

export interface SweepAxis {
  readonly parameter: SweepParameter;
  readonly values: readonly ExactNumber[];
}

/** Evenly spaced for `distinct` and `precision`; for the others evenly in the logarithm, to three digits. */
export interface SweepRange {
  readonly parameter: SweepParameter;
  readonly from: ExactNumber;
  readonly to: ExactNumber;
  /** Default: every whole number, or one for each power of ten. */
  readonly count?: number;
}

/** Whether a parameter is a count, and not a magnitude that belongs on a logarithmic axis. */
export function isWhole(parameter: SweepParameter): parameter is "distinct" | "precision" {
  return parameter === "distinct" || parameter === "precision";
}

/** Counts the points before it makes any, so that a sweep of any size is refused at once. */
export function readAxes(axes: readonly (SweepAxis | SweepRange)[]): SweepAxis[] {
  readCount(readEntries(axes, "axes").length, "the number of axes", 2);
  const parameters = axes.map((axis) =>
    readChoice(axis?.parameter ?? "", "a swept parameter", sweepParameters),
  );
  if (parameters[0] === parameters[1]) throw new InputError(`both axes sweep ${parameters[0]}`);
  const counts = axes.map((axis) =>
    "values" in axis ? readEntries(axis.values, "an axis").length : countOf(axis),
  );
  if (counts.reduce((product, count) => product * count) > precisionLimits.points) {
    throw new InputError(
      `the sweep has ${counts.join(" × ")} points; the limit is ${precisionLimits.points}`,
    );
  }
  return axes.map((axis, index) => {
    const settings = "values" in axis ? axis.values : expand(axis, counts[index]);
    const values = Array.from(settings, (setting) => readSetting(axis.parameter, setting));
    return { parameter: axis.parameter, values: [...new Set(values)] };
  });
}

function readSetting(parameter: SweepParameter, setting: ExactNumber): ExactNumber {
  if (parameter === "precision") return readPrecision(setting);
  if (parameter === "distinct") {
    return readCount(
      /^\d+$/.test(String(setting)) ? Number(setting) : setting,
      parameter,
      precisionLimits.distinct,
    );
  }
  const magnitude = readMagnitude(setting, parameter);
  return typeof setting === "number" ? setting : spell(magnitude);
}

/** Where an end of a range lies on its axis. */
function position(parameter: SweepParameter, end: ExactNumber): number {
  if (!isWhole(parameter)) return logarithm(widen(readMagnitude(end, parameter)));
  const setting = readSetting(parameter, end);
  if (typeof setting === "number") return setting;
  throw new InputError(
    `a range of precisions runs between numbers of digits; put ${quote(end)} in a list instead`,
  );
}

function countOf({ parameter, from, to, count }: SweepRange): number {
  if (count === undefined)
    return Math.ceil(Math.abs(position(parameter, to) - position(parameter, from)) - 1e-9) + 1;
  if (Number.isInteger(count) && count >= 2) return count;
  throw new InputError(`the count of a range must be a whole number of at least 2; got ${quote(count)}`);
}

function expand({ parameter, from, to }: SweepRange, count: number): ExactNumber[] {
  const first = position(parameter, from);
  const step = (position(parameter, to) - first) / (count - 1);
  // More digits where three would make neighbours equal.
  const digits = Math.min(Math.max(3, Math.ceil(1 - Math.log10(Math.abs(step)))), 15);
  const inner = Array.from({ length: Math.max(count - 2, 0) }, (_, index) => {
    const place = first + (index + 1) * step;
    return isWhole(parameter)
      ? Math.round(place)
      : Wide.pow(10, place).toSignificantDigits(digits).toString();
  });
  return [from, ...inner, to];
}
