import * as Plot from "@observablehq/plot";
import type { ErrorFigure } from "../../studies/figures/error-figure.js";
import type { Histogram } from "../../studies/figures/histogram-figure.js";
import type { SpectrumFigure } from "../../studies/figures/spectrum-figure.js";
import { dashes, type PlotFigureOptions, seriesColour } from "../pages/plot.js";

export type Drawing = Pick<PlotFigureOptions, "legend" | "plot">;

const ours = seriesColour(0);
const theirs = seriesColour(1);

/** The curves, and under the axis a row of ticks for each draw of eigenvalues. */
export function spectrumPlot({ outline, eigenvalues, paper }: SpectrumFigure): Drawing {
  const peak = Math.max(...[...outline, ...paper.curve].map(([, height]) => height));
  const ticks = (draw: readonly number[], row: number, stroke: string) =>
    Plot.ruleX(draw, { y1: -peak * (0.06 * row + 0.02), y2: -peak * (0.06 * row + 0.07), stroke });
  return {
    legend: [
      { label: "ours", colour: ours },
      { label: "the paper's", colour: theirs, mark: "ring" },
    ],
    plot: {
      x: { label: "eigenvalue", zero: true },
      y: { label: "c·f", domain: [-0.14 * peak, 1.05 * peak], grid: true, ticks: 5 },
      marks: [
        Plot.dot(paper.curve, { stroke: theirs, r: 2, strokeWidth: 1 }),
        Plot.line(outline, { stroke: ours, strokeWidth: 1.75 }),
        ticks(eigenvalues, 0, ours),
        ticks(paper.eigenvalues, 1, theirs),
      ],
    },
  };
}

function errorMarks(figure: ErrorFigure, series: "mestreDb" | "proposedDb", colour: string): Plot.Markish[] {
  const bars = figure[series].map(([x, level], i) => {
    const reach = 2 * (figure.standardErrors[series][i][1] ?? 0);
    return { x, low: level - reach, high: level + reach };
  });
  return [
    Plot.line(figure.paper[series], { stroke: colour, strokeDasharray: dashes, strokeOpacity: 0.7 }),
    Plot.dot(figure.paper[series], { stroke: colour, r: 4.5 }),
    Plot.line(figure[series], { stroke: colour }),
    Plot.ruleX(bars, { x: "x", y1: "low", y2: "high", stroke: colour, strokeWidth: 1.5, marker: "tick" }),
    Plot.dot(figure[series], { fill: colour, r: 2.5 }),
  ];
}

export function errorPlot(figure: ErrorFigure): Drawing {
  const [mestre, proposed] = [seriesColour(2), seriesColour(3)];
  return {
    legend: [
      { label: "Mestre", colour: mestre },
      { label: "proposed", colour: proposed },
      { label: "ours", colour: "currentColor", mark: "dot" },
      { label: "the paper's", colour: "currentColor", mark: "ring" },
    ],
    plot: {
      x: { label: "N", ticks: figure.mestreDb.map(([dimension]) => dimension), inset: 12 },
      y: { label: "mean square error (dB)", grid: true, nice: true },
      marks: [errorMarks(figure, "mestreDb", mestre), errorMarks(figure, "proposedDb", proposed)],
    },
  };
}

export function histogramPlot({ value, limitingVariance, bins }: Histogram, samples: number): Drawing {
  const deviation = Math.sqrt(limitingVariance) / samples;
  const bell = Array.from({ length: 161 }, (_, step) => {
    const z = (step - 80) / 20;
    return [value + z * deviation, Math.exp((-z * z) / 2) / (deviation * Math.sqrt(2 * Math.PI))];
  });
  return {
    legend: [
      { label: "our estimates", colour: ours, mark: "area" },
      { label: "the paper's normal limit", colour: theirs },
    ],
    plot: {
      x: { label: "estimate" },
      y: { label: "density", grid: true },
      marks: [
        Plot.rectY(bins, { x1: "low", x2: "high", y: "density", fill: ours, fillOpacity: 0.6, insetLeft: 1 }),
        Plot.line(bell, { stroke: theirs, strokeWidth: 2 }),
      ],
    },
  };
}
