import { accuracyOf, subjectsOf } from "../../../studies/precision/accuracy.js";
import type { SweepAxis } from "../../../studies/precision/sweep/axis.js";
import type { SweepPoint } from "../../../studies/precision/sweep/point.js";
import type { PrecisionSweep } from "../../../studies/precision/sweep/sweep.js";
import type { Html } from "../../pages/html.js";
import { seriesColour } from "../../pages/plot.js";
import { conditioningKinds, conditioningLabels, parameterLabels, subjectLabels } from "../reports/labels.js";
import { lineFigure, type Series } from "./line-figure.js";
import { ascendingSettings, decades, samplingColour, subjectColour, thinned, tickLabel } from "./scales.js";

const conditionPlot = { title: "Condition number of Γ", quantity: "cond₂ Γ", logarithmic: true };
const quantity = "correct digits";

export function linePlots(sweep: PrecisionSweep): Html[] {
  if (sweep.axes.length === 1) return alongOneAxis(sweep);
  const [axis, other] = sweep.axes.toSorted((a, b) => b.values.length - a.values.length);
  return slicesOfGrid(sweep.points, axis, other);
}

/** Every plot compares the algorithms. */
function alongOneAxis({ axes: [axis], points, targetDigits }: PrecisionSweep): Html[] {
  const subjects = subjectsOf(points);
  const algorithms = subjects.filter((subject) => subject !== "rounding");
  const lineOf = (subject: (typeof subjects)[number], read: Series["read"]): Series => ({
    label: subjectLabels[subject],
    colour: subjectColour(subject),
    broad: subject === "rounding",
    points,
    read,
  });
  const total = subjects.map((subject) => lineOf(subject, (point) => accuracyOf(point, subject)));
  if (points[0].samplingDigits !== null) {
    total.push({
      label: "sampling",
      colour: samplingColour,
      points,
      read: (at) => ({ measured: at.samplingDigits }),
    });
  }
  const own = algorithms.map((name) =>
    lineOf(name, (point) => point.algorithms.find(({ algorithm }) => algorithm === name)?.own),
  );
  const conditions = conditioningKinds.map((kind, index) => ({
    label: conditioningLabels[kind],
    broad: kind === "raw",
    colour: seriesColour(index),
    points,
    read: ({ conditioning }: SweepPoint) => ({ measured: decades(conditioning[kind]) }),
  }));
  const needed = (["paper", "golub-welsch"] as const).map((name) =>
    lineOf(name, ({ leastPrecision }) => {
      const least = leastPrecision?.find(({ algorithm }) => algorithm === name);
      return { measured: least?.measuredDigits, predicted: least?.predictedDigits };
    }),
  );
  const ownCaption = "Against the exact solution for the rounded moments, where there is one.";
  const figures = [
    lineFigure({
      title: "Correct digits",
      caption: "Against the true model.",
      axis,
      quantity,
      series: total,
    }),
    lineFigure({ title: "Each algorithm's own accuracy", caption: ownCaption, axis, quantity, series: own }),
    lineFigure({ ...conditionPlot, axis, series: conditions }),
  ];
  if (targetDigits === null) return figures;
  const title = `Decimal digits needed for ${targetDigits} correct`;
  return [...figures, lineFigure({ title, axis, quantity: "decimal digits", series: needed })];
}

/** Every plot has a line for each of up to six settings of the shorter axis. */
function slicesOfGrid(points: readonly SweepPoint[], axis: SweepAxis, other: SweepAxis): Html[] {
  const { parameter } = other;
  const slices = thinned(ascendingSettings(other), 6).map((setting, index) => ({
    label: `${parameterLabels[parameter]} = ${tickLabel(parameter, setting)}`,
    colour: seriesColour(index),
    points: points.filter(({ at }) => at[parameter] === setting),
  }));
  const linesOf = (read: Series["read"]) => slices.map((slice) => ({ ...slice, read }));
  return [
    lineFigure({
      ...conditionPlot,
      axis,
      series: linesOf(({ conditioning }) => ({ measured: decades(conditioning.raw) })),
    }),
    ...subjectsOf(points).map((subject) => {
      const series = linesOf((point) => accuracyOf(point, subject));
      return lineFigure({ title: `Correct digits: ${subjectLabels[subject]}`, axis, quantity, series });
    }),
  ];
}
