import * as Plot from "@observablehq/plot";
import { accuracyOf, type Subject } from "../../../studies/precision/accuracy.js";
import type { PrecisionSweep } from "../../../studies/precision/sweep/sweep.js";
import type { Html } from "../../pages/html.js";
import { plotFigure } from "../../pages/plot.js";
import { subjectLabels } from "../reports/labels.js";
import { subjectColour } from "./scales.js";

/** Rounding alone gets rings, since the built-in algorithm's dots mostly lie right on it. */
function lookOf(subject: Subject): Plot.DotOptions {
  const colour = subjectColour(subject);
  return subject === "rounding"
    ? { r: 4, stroke: colour, strokeWidth: 1 }
    : { r: 2.5, fill: colour, fillOpacity: 0.75 };
}

/** How far each measurement lies above its prediction. */
export function calibrationFigure({ points, calibration }: PrecisionSweep): Html {
  const dots = calibration.map(({ subject }) => {
    const runs = points.flatMap((point) => accuracyOf(point, subject) ?? []);
    return Plot.dot(
      runs.filter(({ predicted, measured }) => predicted || measured),
      {
        x: "predicted",
        y: ({ measured, predicted }) => measured - predicted,
        ...lookOf(subject),
      },
    );
  });
  return plotFigure({
    title: "How safe the prediction is",
    caption: "Above the line the run did better than predicted.",
    legend: calibration.map(({ subject }) => ({
      label: subjectLabels[subject],
      colour: subjectColour(subject),
      mark: subject === "rounding" ? "ring" : "dot",
    })),
    plot: {
      inset: 8,
      x: { label: "predicted digits", zero: true },
      y: { label: "measured − predicted", grid: true, nice: true },
      marks: [Plot.ruleY([0]), dots],
    },
  });
}
