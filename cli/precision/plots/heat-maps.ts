import { accuracyOf, subjectsOf } from "../../../studies/precision/accuracy.js";
import type { SweepPoint } from "../../../studies/precision/sweep/point.js";
import type { PrecisionSweep } from "../../../studies/precision/sweep/sweep.js";
import type { Html } from "../../pages/html.js";
import { subjectLabels } from "../reports/labels.js";
import { digitsNeeded } from "../reports/sweep-tables.js";
import { type Cell, gridFigure } from "./grid-figure.js";
import { ascendingSettings, axisLabel, decades, powerLabel, tickLabel } from "./scales.js";

/** For a sweep in two dimensions. All maps of correct digits share their colours. */
export function heatMaps({ axes, points, targetDigits }: PrecisionSweep): Html[] {
  const settings = axes.map(ascendingSettings);
  const [columns, rows] = axes.map((axis, side) => ({
    label: axisLabel(axis),
    ticks: settings[side].map((setting) => tickLabel(axis.parameter, setting)),
  }));
  const gridOf = (levelAt: (point: SweepPoint) => number | null | undefined) => {
    const cells = points.flatMap((point): Cell[] => {
      const [column, row] = axes.map(({ parameter }, side) =>
        settings[side].indexOf(point.at[parameter] ?? ""),
      );
      const level = levelAt(point);
      return level === undefined ? [] : [{ column, row, level }];
    });
    const highest = Math.ceil(Math.max(1, ...cells.map(({ level }) => level ?? 0)));
    return { columns, rows, cells, domain: [highest, 0] as const };
  };
  const domain = [0, Math.ceil(Math.max(...points.map(({ carried }) => carried)))] as const;

  const figures = [
    gridFigure({
      ...gridOf(({ conditioning }) => decades(conditioning.raw)),
      title: "Condition number of Γ",
      caption: "A number in a cell is the power of ten.",
      legendLabel: powerLabel,
    }),
    ...subjectsOf(points).map((subject) =>
      gridFigure({
        ...gridOf((point) => {
          const accuracy = accuracyOf(point, subject);
          return accuracy && (accuracy.outcome === "ok" ? accuracy.measured : null);
        }),
        title: `Correct digits: ${subjectLabels[subject]}`,
        caption: "Measured in the worst value or weight.",
        domain,
      }),
    ),
  ];
  if (points[0].samplingDigits !== null) {
    const caption = "What one standard error leaves of the worst value or weight.";
    const grid = gridOf(({ samplingDigits }) => samplingDigits);
    figures.push(gridFigure({ ...grid, title: "Correct digits: sampling", caption, domain }));
  }
  if (targetDigits !== null) {
    const title = `Decimal digits needed for ${targetDigits} correct`;
    const grid = gridOf((point) => digitsNeeded(point) ?? null);
    figures.push(
      gridFigure({ ...grid, title, caption: "With the better algorithm, by prediction and run." }),
    );
  }
  return figures;
}
