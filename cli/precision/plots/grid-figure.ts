import * as Plot from "@observablehq/plot";
import type { Html } from "../../pages/html.js";
import { type LegendEntry, plotFigure } from "../../pages/plot.js";
import { thinned } from "./scales.js";

export interface Cell {
  readonly column: number;
  readonly row: number;
  /** Null where there is no answer. */
  readonly level: number | null;
}

interface GridSide {
  readonly label: string | null;
  /** From the left, or from the bottom. */
  readonly ticks: readonly string[];
}

interface GridFigureOptions {
  readonly title: string;
  readonly caption: string;
  readonly columns: GridSide;
  readonly rows: GridSide;
  readonly cells: readonly Cell[];
  /** The levels that get the darkest and the brightest colour. Bright is good. */
  readonly domain: readonly [number, number];
  /** A level's label in the legend, where it is a whole number. */
  readonly legendLabel?: (level: number) => string;
}

const noAnswer = "var(--rule)";

/** A heat map. Where they fit, its cells show their levels too, so that it can be read without colour. */
export function gridFigure(options: GridFigureOptions): Html {
  const { title, caption, columns, rows, cells, domain, legendLabel = String } = options;
  const viridis = Plot.scale({ color: { type: "linear", scheme: "viridis", domain: [0, 1], clamp: true } });
  const brightness = (level: number) => (level - domain[0]) / (domain[1] - domain[0]);
  const colourOf = (level: number) => viridis.apply(brightness(level));
  const fill = ({ level }: Cell) => (level === null ? noAnswer : colourOf(level));
  const ink = ({ level }: Cell) =>
    level === null ? "currentColor" : brightness(level) > 0.45 ? "#000" : "#fff";
  const text = ({ level }: Cell) => (level === null ? "×" : String(Math.floor(level + 1e-9)));
  const roomy = columns.ticks.length <= 16 && rows.ticks.length <= 16;

  const stops = [0, 0.25, 0.5, 0.75, 1].map((share) =>
    Math.round(domain[0] + share * (domain[1] - domain[0])),
  );
  const legend = [...new Set(stops)]
    .sort((a, b) => a - b)
    .map((level): LegendEntry => ({ label: legendLabel(level), colour: colourOf(level), mark: "area" }));
  if (cells.some(({ level }) => level === null))
    legend.push({ label: "no answer", colour: noAnswer, mark: "area" });

  const at = { x: "column", y: "row" };
  return plotFigure({
    title,
    caption,
    legend,
    plot: {
      marginLeft: 30 + 7 * Math.max(...rows.ticks.map(({ length }) => length)),
      padding: 0,
      x: bandAxis(columns, 7),
      y: { ...bandAxis(rows, 14), reverse: true },
      color: { type: "identity" },
      marks: [
        Plot.cell(cells, { ...at, fill, inset: roomy ? 0.5 : 0, shapeRendering: "crispEdges" }),
        roomy ? Plot.text(cells, { ...at, text, fill: ink, fontSize: 11 }) : null,
      ],
    },
  });
}

function bandAxis({ label, ticks }: GridSide, mostTicks: number): Plot.ScaleOptions {
  const domain = [...ticks.keys()];
  const tickFormat = (index: number) => ticks[index];
  return { label, type: "band", round: false, domain, ticks: thinned(domain, mostTicks), tickFormat };
}
