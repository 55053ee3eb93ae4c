import * as Plot from "@observablehq/plot";
import { accuracyOf, subjectsOf } from "../../../studies/precision/accuracy.js";
import { precisionLabel } from "../../../studies/precision/arithmetic/precision.js";
import type { PrecisionStudy } from "../../../studies/precision/study.js";
import type { Html } from "../../pages/html.js";
import { type LegendEntry, plotFigure, seriesColour } from "../../pages/plot.js";
import { subjectLabels, unknownsOf } from "../reports/labels.js";
import { gridFigure } from "./grid-figure.js";
import { decades, logAxis, powerLabel, samplingColour, subjectColour } from "./scales.js";

/** The rounding error of each value and weight beside its sampling error. */
export function errorsFigure(study: PrecisionStudy): Html {
  const { roundingErrors, sampling, precision, targetDigits } = study;
  const unknowns = unknownsOf(study);
  const sources = [
    { label: `rounding to ${precisionLabel(precision)}`, colour: seriesColour(0), errors: roundingErrors },
  ];
  if (sampling) sources.push({ label: "sampling", colour: samplingColour, errors: sampling.relativeErrors });
  const dots = sources
    .flatMap(({ colour, errors }) =>
      unknowns.map(({ label, part, index }) => ({ label, colour, x: decades(errors[part][index]) })),
    )
    .filter(({ x }) => Number.isFinite(x));
  return plotFigure({
    title: sampling ? "Rounding or sampling?" : "What rounding the moments costs",
    caption: "Right of the line an error is above the target.",
    legend: [
      ...sources.map(({ label, colour }): LegendEntry => ({ label, colour, mark: "dot" })),
      { label: "target", colour: "var(--text)" },
    ],
    plot: {
      height: Math.max(320, 80 + 16 * unknowns.length),
      marginLeft: 75,
      x: { ...logAxis("relative error", [-targetDigits, ...dots.map(({ x }) => x)]), inset: 10 },
      y: { label: null, domain: unknowns.map(({ label }) => label), grid: true },
      color: { type: "identity" },
      marks: [Plot.ruleX([-targetDigits]), Plot.dot(dots, { x: "x", y: "label", fill: "colour", r: 4.5 })],
    },
  });
}

/** Which moment each value and weight depends on most. */
export function elasticityFigure(study: PrecisionStudy): Html {
  const unknowns = unknownsOf(study).reverse();
  const cells = unknowns.flatMap(({ part, index }, row) =>
    study.sensitivity.byMoment[part][index].map((term, column) => ({
      row,
      column,
      level: Math.max(decades(term), 0),
    })),
  );
  return gridFigure({
    title: "Sensitivity to each moment",
    caption: "How much a relative error in one moment is magnified, as a power of ten. Below 1 counts as 1.",
    columns: { label: "order of the moment", ticks: [...unknowns.keys()].map(String) },
    rows: { label: null, ticks: unknowns.map(({ label }) => label) },
    cells,
    domain: [Math.ceil(Math.max(1, ...cells.map(({ level }) => level))), 0],
    legendLabel: powerLabel,
  });
}

/** Digits lost, and not digits kept, so that arithmetics of any width fit on one scale. */
export function lossFigure({ accuracy }: PrecisionStudy): Html {
  const subjects = subjectsOf(accuracy);
  const bars = accuracy.flatMap((run) =>
    subjects.flatMap((subject) => {
      const found = accuracyOf(run, subject);
      if (!found) return [];
      const lost = (kept: number | null) => (kept === null ? null : run.carried - kept);
      const place = { group: precisionLabel(run.precision), subject, colour: subjectColour(subject) };
      return {
        ...place,
        measured: lost(found.measured),
        predicted: lost(found.predicted),
        failed: found.outcome !== "ok",
      };
    }),
  );
  const failures = bars.filter(({ failed }) => failed);
  const at = { fy: "group", y: "subject" };
  const legend = subjects.map(
    (subject): LegendEntry => ({
      label: subjectLabels[subject],
      colour: subjectColour(subject),
      mark: "area",
    }),
  );
  legend.push({ label: "predicted", colour: "var(--text)", mark: "ring" });
  if (failures.length > 0) legend.push({ label: "no answer", colour: "var(--text)", mark: "cross" });
  return plotFigure({
    title: "Digits lost in each arithmetic",
    caption: "What a bar has beyond that of rounding alone is the algorithm's doing.",
    legend,
    plot: {
      height: 70 + accuracy.length * (12 + 13 * subjects.length),
      marginTop: 10,
      marginLeft: 115,
      x: { label: "digits lost", grid: true, nice: true, domain: [0, Math.max(1, ...bars.flatMap(reach))] },
      y: { axis: null, domain: subjects },
      fy: {
        label: null,
        axis: "left",
        padding: 0.2,
        domain: accuracy.map(({ precision }) => precisionLabel(precision)),
      },
      color: { type: "identity" },
      marks: [
        Plot.barX(bars, {
          ...at,
          x: "measured",
          fill: "colour",
          fillOpacity: ({ failed }) => (failed ? 0.3 : 1),
        }),
        Plot.dot(
          bars.filter(({ failed }) => !failed),
          { ...at, x: "predicted", r: 3.5 },
        ),
        Plot.dot(failures, { ...at, x: "measured", symbol: "times", r: 3.5 }),
      ],
    },
  });
}

function reach({ measured, predicted }: { measured: number | null; predicted: number | null }): number[] {
  return [measured ?? 0, predicted ?? 0];
}
