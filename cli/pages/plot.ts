import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { type Content, Html, html } from "./html.js";

const seriesColours = 6;

/** The colour of a plot's series, counted from 0. It follows the page's light or dark look. */
export function seriesColour(index: number): string {
  return `var(--series-${(index % seriesColours) + 1})`;
}

/** The `strokeDasharray` that the legend's "dashed" stands for. */
export const dashes = "5 4";

export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  /** The default is "line". */
  readonly mark?: keyof typeof swatches;
}

export interface PlotFigureOptions {
  readonly title: string;
  readonly caption?: Content;
  readonly legend?: readonly LegendEntry[];
  /** Observable Plot's options, without its own titles and legends, which need a browser. */
  readonly plot: Plot.PlotOptions;
}

const swatches = {
  line: html`<path d="M0 6H24" stroke-width="2"/>`,
  band: html`<path d="M0 6H24" stroke-width="7" stroke-opacity="0.35"/>`,
  dashed: html`<path d="M0 6H24" stroke-width="2" stroke-dasharray="${dashes}"/>`,
  dot: html`<circle cx="12" cy="6" r="3"/>`,
  ring: html`<circle cx="12" cy="6" r="4" fill="none" stroke-width="1.5"/>`,
  cross: html`<path d="M8 2l8 8m0-8l-8 8" stroke-width="1.5"/>`,
  area: html`<rect x="5" width="14" height="12" rx="2" stroke="none"/>`,
};

function legendItem({ label, colour, mark = "line" }: LegendEntry): Html {
  const paint = html`fill="${colour}" stroke="${colour}"`;
  return html`<li><svg width="24" height="12" aria-hidden="true" ${paint}>${swatches[mark]}</svg>${label}</li>`;
}

/** Sized so that its labels can still be read when it shrinks to a phone's width. */
const layout = { width: 460, height: 320, marginTop: 30, marginRight: 20, marginBottom: 44, marginLeft: 50 };

/** A titled plot as inline SVG. It is drawn here, so the page needs no script. */
export function plotFigure({ title, caption, legend, plot }: PlotFigureOptions): Html {
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const drawing = Plot.plot({ ...layout, ...plot, document });
  drawing.setAttribute("font-size", "12");
  return html`<figure>
<h3>${title}</h3>
${legend && html`<ul class="legend">${legend.map(legendItem)}</ul>`}
<div class="plot" role="img" aria-label="${title}">${new Html(drawing.outerHTML)}</div>
${caption && html`<figcaption>${caption}</figcaption>`}
</figure>\n`;
}
