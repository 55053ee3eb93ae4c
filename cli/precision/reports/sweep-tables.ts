import { accuracyOf, subjectsOf } from "../../../studies/precision/accuracy.js";
import { precisionLabel } from "../../../studies/precision/arithmetic/precision.js";
import { safeDigits } from "../../../studies/precision/least-precision.js";
import type { SweepPoint } from "../../../studies/precision/sweep/point.js";
import type { PrecisionSweep } from "../../../studies/precision/sweep/sweep.js";
import { brief, oneDecimal } from "../../../studies/precision/wording.js";
import { parameterLabels, settingLabel, shortNumber, subjectLabels } from "./labels.js";
import { digitsCell, digitsMeaning, measuredCell, type ReportTable } from "./table.js";

type Column = readonly [heading: string, cell: (point: SweepPoint) => string];

export function sweepTitle({ axes }: PrecisionSweep): string {
  return `Sweep over ${axes.map(({ parameter }) => parameterLabels[parameter]).join(" and ")}`;
}

/** The first point's model, which shows all that is held fixed. */
export function describeStart({ points: [{ values, weights, precision }] }: PrecisionSweep): string {
  const [nodes, masses] = [values, weights].map((list) => list.map(shortNumber).join(", "));
  return `It starts from values ${nodes} with weights ${masses}, in ${precisionLabel(precision)}.`;
}

export function pointsTable(sweep: PrecisionSweep): ReportTable {
  const { axes, points, targetDigits } = sweep;
  const columns = axes.map(
    ({ parameter }): Column => [
      parameterLabels[parameter],
      ({ at }) => settingLabel(parameter, at[parameter]),
    ],
  );
  columns.push(["cond₂ Γ", ({ conditioning }) => brief(conditioning.raw, 4)], ...accuracyColumns(sweep));
  if (points[0].samplingDigits !== null)
    columns.push(["sampling", (point) => digitsCell(point.samplingDigits)]);
  if (targetDigits !== null) columns.push(["digits needed", neededCell]);
  const needed = ` "Digits needed" is the decimal precision that the better algorithm needs for ${targetDigits} correct.`;
  return {
    title: "Correct digits: measured (predicted)",
    header: columns.map(([heading]) => heading),
    rows: points.map((point) => columns.map(([, cell]) => cell(point))),
    wordColumns: axes.length,
    note: digitsMeaning + (targetDigits === null ? "" : needed),
  };
}

function accuracyColumns({ points }: PrecisionSweep): Column[] {
  return subjectsOf(points).map((subject) => [
    subjectLabels[subject],
    (point) => {
      const accuracy = accuracyOf(point, subject);
      if (!accuracy) return "-";
      const { outcome, predicted } = accuracy;
      const shown = predicted !== null && (outcome === "ok" || predicted > 0);
      return measuredCell(accuracy) + (shown ? ` ${`(${oneDecimal(predicted)})`.padStart(6)}` : "");
    },
  ]);
}

/** The fewest decimal digits that are safe with any one algorithm. */
export function digitsNeeded({ leastPrecision }: SweepPoint): number | undefined {
  const fewest = Math.min(...(leastPrecision ?? []).map(safeDigits));
  return Number.isFinite(fewest) ? fewest : undefined;
}

function neededCell(point: SweepPoint): string {
  return String(digitsNeeded(point) ?? "-");
}

export function calibrationTable({ calibration }: PrecisionSweep): ReportTable {
  return {
    title: "Measured minus predicted digits",
    header: ["", "points", "least", "median", "most"],
    rows: calibration.map(({ subject, points, least, median, most }) => [
      subjectLabels[subject],
      String(points),
      ...[least, median, most].map((margin) => margin.toFixed(2)),
    ]),
    wordColumns: 1,
    note: "Below zero the prediction promised too much. Points where both figures are zero are left out.",
  };
}
