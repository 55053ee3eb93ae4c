import * as Plot from "@observablehq/plot";
import type { SweepAxis } from "../../../studies/precision/sweep/axis.js";
import type { SweepPoint } from "../../../studies/precision/sweep/point.js";
import type { Html } from "../../pages/html.js";
import { dashes, type LegendEntry, plotFigure } from "../../pages/plot.js";
import { logAxis, positionOf, sweptAxis } from "./scales.js";

/** What a line shows at a point. A figure that is absent leaves a gap. */
interface Reading {
  readonly measured?: number | null;
  readonly predicted?: number | null;
  /** Marked with a cross, unless it is "ok". */
  readonly outcome?: string;
}

export interface Series {
  readonly label: string;
  readonly colour: string;
  /** Drawn as a broad band, since other lines often lie right on it. */
  readonly broad?: boolean;
  readonly points: readonly SweepPoint[];
  readonly read: (point: SweepPoint) => Reading | undefined;
}

interface LineFigureOptions {
  readonly title: string;
  readonly caption?: string;
  readonly axis: SweepAxis;
  readonly quantity: string;
  /** Whether the readings are decimal logarithms of the quantity. */
  readonly logarithmic?: boolean;
  readonly series: readonly Series[];
}

export function lineFigure({ title, caption, axis, quantity, logarithmic, series }: LineFigureOptions): Html {
  const lines = series.map(({ colour, broad, points, read }) => ({
    colour,
    broad,
    readings: points
      .map((point) => ({ ...read(point), x: positionOf(axis.parameter, point.at[axis.parameter]) }))
      .sort((a, b) => a.x - b.x),
  }));
  const all = lines.flatMap(({ readings }) => readings);
  const heights = [0, ...all.map(({ measured, predicted }) => Math.max(measured ?? 0, predicted ?? 0))];
  const legend: LegendEntry[] = series.map(({ label, colour, broad }) => ({
    label,
    colour,
    mark: broad ? "band" : "line",
  }));
  if (all.some(({ predicted }) => typeof predicted === "number")) {
    legend.push({ label: "predicted", colour: "var(--text)", mark: "dashed" });
  }
  if (all.some(failed)) legend.push({ label: "no answer", colour: "var(--text)", mark: "cross" });
  const linear = { label: quantity, domain: [0, Math.max(1, ...heights)], nice: true, grid: true };
  return plotFigure({
    title,
    caption,
    legend,
    plot: {
      x: sweptAxis(axis),
      y: { ...(logarithmic ? logAxis(quantity, heights) : linear), insetBottom: 8 },
      marks: lines.map(({ colour, broad, readings }) => marksOf(readings, colour, broad)),
    },
  });
}

function failed({ outcome = "ok" }: Reading): boolean {
  return outcome !== "ok";
}

function marksOf(readings: (Reading & { x: number })[], stroke: string, broad = false): Plot.Markish {
  const answered = readings.filter((reading) => !failed(reading));
  const measured = { x: "x", y: (reading: Reading) => reading.measured };
  const predicted = { x: "x", y: (reading: Reading) => reading.predicted };
  return [
    Plot.line(readings, { ...predicted, stroke, strokeWidth: 1, strokeDasharray: dashes }),
    Plot.line(readings, {
      ...measured,
      stroke,
      strokeWidth: broad ? 7 : 1.75,
      strokeOpacity: broad ? 0.35 : 1,
    }),
    readings.length <= 40 ? Plot.dot(answered, { ...measured, fill: stroke, r: 2.25 }) : null,
    Plot.dot(readings.filter(failed), { ...measured, stroke, symbol: "times", r: 3.5 }),
  ];
}
