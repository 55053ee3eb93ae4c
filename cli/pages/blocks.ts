import { type Content, type Html, html } from "./html.js";

export type Tone = "good" | "bad" | "warning" | "neutral";

export function section(heading: string, ...body: Content[]): Html {
  return html`<section>\n<h2>${heading}</h2>\n${body}\n</section>\n`;
}

/** A short coloured label, such as a check's outcome. */
export function badge(tone: Tone, label: Content): Html {
  return html`<span class="badge ${tone}">${label}</span>`;
}

/** A box for what the reader must not miss. */
export function callout(tone: Tone, body: Content): Html {
  return html`<div class="callout ${tone}">${body}</div>\n`;
}

/** Headline figures, each under its label. */
export function facts(entries: readonly (readonly [label: Content, value: Content])[]): Html {
  const cards = entries.map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`);
  return html`<dl class="facts">${cards}</dl>\n`;
}

/** Sets figures side by side where the window has room. */
export function figureGrid(figures: readonly Content[]): Html {
  return html`<div class="figures">\n${figures}</div>\n`;
}

interface TableOptions {
  readonly header: readonly Content[];
  readonly rows: readonly (readonly Content[])[];
  /** An `l` or an `r` for each column; the default is `l`. */
  readonly alignment?: string;
  readonly caption?: Content;
}

/** A table that scrolls sideways by itself on a narrow screen. */
export function table({ header, rows, alignment = "", caption }: TableOptions): Html {
  const align = (column: number) => alignment[column] === "r" && html` class="right"`;
  const headings = header.map((cell, column) => html`<th scope="col"${align(column)}>${cell}</th>`);
  const lines = rows.map(
    (row) => html`<tr>${row.map((cell, column) => html`<td${align(column)}>${cell}</td>`)}</tr>\n`,
  );
  return html`<div class="scroll"><table>
${caption && html`<caption>${caption}</caption>`}
<thead><tr>${headings}</tr></thead>
<tbody>\n${lines}</tbody>
</table></div>\n`;
}
