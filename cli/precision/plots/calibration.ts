import * as Plot from "@observablehq/plot";
import { accuracyOf } from "../../../studies/precision/accuracy.js";
import type { PrecisionSweep } from "../../../studies/precision/sweep/sweep.js";
import type { Html } from "../../pages/html.js";
import { plotFigure } from "../../pages/plot.js";
import { subjectLabels } from "../reports/labels.js";
import { subjectColour } from "./scales.js";

/** How far each measurement lies above its prediction. */
export function calibrationFigure({ points, calibration }: PrecisionSweep): Html {
  const dots = calibration.map(({ subject }) => {
    const runs = points.flatMap((point) => accuracyOf(point, subject) ?? []);
    return Plot.dot(
      runs.filter(({ predicted, measured }) => predicted || measured),
      {
        x: "predicted",
        y: ({ measured, predicted }) => measured - predicted,
        r: 2.5,
        fill: subjectColour(subject),
        fillOpacity: 0.7,
      },
    );
  });
  return plotFigure({
    title: "How safe the prediction is",
    caption: "Above the line the run did better than predicted.",
    legend: calibration.map(({ subject }) => ({
      label: subjectLabels[subject],
      colour: subjectColour(subject),
      mark: "dot",
    })),
    plot: {
      inset: 8,
      x: { label: "predicted digits", zero: true },
      y: { label: "measured − predicted", grid: true, nice: true },
      marks: [Plot.ruleY([0]), dots],
    },
  });
}
