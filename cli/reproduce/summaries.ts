import type { ErrorFigure } from "../../studies/figures/error-figure.js";
import type { HistogramFigure } from "../../studies/figures/histogram-figure.js";
import type { Reproduction } from "../../studies/figures/reproduce.js";
import type { SpectrumFigure } from "../../studies/figures/spectrum-figure.js";
import { counted } from "../output/wording.js";

/** What the terminal and the page both say of a figure. */
export interface Summary {
  readonly title: string;
  readonly model: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

/** The paper's curves have six decimals, but noise of a few units in the fourth. */
const curveAgreement = 1e-3;

const valuesOf = ({ values }: { values: readonly number[] }) => `ρ = (${values.join(", ")})`;
const sizeOf = ({ dimension, samples }: { dimension: number; samples: number }) =>
  `N = ${dimension}, M = ${samples}`;

function withError(value: number, error: number | null, decimals: number): string {
  return value.toFixed(decimals) + (error === null ? "" : ` ± ${error.toFixed(decimals)}`);
}

export function runSummary({ trials, seed }: Reproduction): string {
  const errors = trials > 1 ? "± is one Monte Carlo standard error" : "one trial gives no error bars";
  return `${counted(trials, "trial")} of complex Gaussian data for each point, seed ${seed}; ${errors}.`;
}

export function spectrumSummary(number: number, figure: SpectrumFigure): Summary {
  const { support, curve, paper, largestDifference } = figure;
  // Each row compares the curves at the paper's point nearest to a population value.
  const rows = figure.values.map((value) => {
    const distances = curve.map(([x]) => Math.abs(x - value));
    const nearest = distances.indexOf(Math.min(...distances));
    return [curve[nearest][0].toFixed(3), curve[nearest][1].toFixed(5), paper.curve[nearest][1].toFixed(5)];
  });
  const intervals = support.map((interval) => `[${interval.map((edge) => edge.toFixed(4)).join(", ")}]`);
  const difference = `Over the paper's ${curve.length} points, the curves differ by at most ${largestDifference.toExponential(1)}`;
  return {
    title: `Figure ${number}: the limiting spectrum`,
    model: `${valuesOf(figure)}, ${sizeOf(figure)}`,
    header: ["x", "c·f(x)", "paper"],
    rows,
    notes: [
      `The support is ${intervals.join(" ∪ ")}.`,
      `${difference}${largestDifference > curveAgreement ? ": the printed curve does not fit its caption" : ""}.`,
    ],
  };
}

export function errorSummary(number: number, figure: ErrorFigure): Summary {
  const rows = figure.complexShare.map(([dimension, share], i) => [
    String(dimension),
    ...(["mestreDb", "proposedDb"] as const).flatMap((series) => [
      withError(figure[series][i][1], figure.standardErrors[series][i][1], 2),
      figure.paper[series][i][1].toFixed(2),
    ]),
    `${(100 * share).toFixed(1)}%`,
  ]);
  return {
    title: `Figure ${number}: mean square error in dB`,
    model: `${valuesOf(figure)}, N/M = ${figure.ratio}`,
    header: ["N", "Mestre", "paper", "proposed", "paper", "complex roots"],
    rows,
    notes: [`Our points lie within ${figure.largestDifferenceDb.toFixed(2)} dB of the paper's.`],
  };
}

export function histogramSummary(figure: HistogramFigure): Summary {
  return {
    title: "Figure 5: fluctuations",
    model: `${valuesOf(figure)}, ${sizeOf(figure)}, multiplicities unknown`,
    header: ["ρ", "mean of M²(ρ̂ − ρ)²", "paper's limit Θ"],
    rows: figure.histograms.map(({ value, meanSquare, limitingVariance }) => [
      String(value),
      meanSquare ? withError(meanSquare.mean, meanSquare.standardError, 1) : "none",
      limitingVariance.toFixed(1),
    ]),
    notes: [
      figure.unsolved === 0
        ? "Every trial had an admissible solution."
        : `${counted(figure.unsolved, "trial")} had no admissible solution.`,
    ],
  };
}
