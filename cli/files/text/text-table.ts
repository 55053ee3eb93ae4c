import { quoted } from "../../output/wording.js";
import type { NumberRow, NumberTable, ReadOptions } from "../number-table.js";
import { splitCells } from "./cells.js";
import { contentLines } from "./content-lines.js";
import { findLayout, type Layout } from "./layout.js";
import type { Line } from "./lines.js";
import { parseRow } from "./parse-row.js";
import { scanPlainRow } from "./plain-row.js";

/** The layout comes from this many lines, or fewer if they are long. The rest must follow it. */
const sampleLines = { least: 12, most: 100 };
const sampleCharacters = 2 ** 16;
const summaryWord = /(grand )?totals?|sum|mean|average/i;
const summaryName = new RegExp(`^\\s*(${summaryWord.source}):?\\s*$`, "i");

/** Reads delimited text as people and programs save it, holding only a few lines at a time. */
export function readTextTable(
  lines: Iterator<Line>,
  encoding: string | undefined,
  options: ReadOptions,
): NumberTable {
  const content = contentLines(lines, options);
  const sample = takeSample(content);
  const layout = findLayout(sample, options);
  function* dataLines() {
    yield* sample.splice(0).filter(({ number }) => number >= layout.firstLine);
    yield* content;
  }
  return {
    format: describe(layout, encoding),
    columnCount: layout.width,
    isComplex: layout.isComplex,
    rows: () => rowsOf(dataLines(), layout, options),
  };
}

function takeSample(content: Iterator<Line>): Line[] {
  const sample: Line[] = [];
  let characters = 0;
  while (sample.length < (characters < sampleCharacters ? sampleLines.most : sampleLines.least)) {
    const next = content.next();
    if (next.done) break;
    sample.push(next.value);
    characters += next.value.text.length;
  }
  return sample;
}

function* rowsOf(lines: Iterable<Line>, layout: Layout, { remarks }: ReadOptions): Generator<NumberRow> {
  const nameColumn = layout.roles.findIndex((role) => role !== "data" && role !== "empty");
  /** Rows named as totals. They are data after all if an ordinary row follows. */
  const held: { line: number; cells: string[] }[] = [];
  for (const { number, text } of lines) {
    const mayBeSummary = held.length > 0 || (nameColumn >= 0 && summaryWord.test(text));
    const plain = mayBeSummary ? undefined : scanPlainRow(text, layout);
    if (plain) {
      yield plain;
      continue;
    }
    const cells = splitCells(text, layout.dialect.delimiter);
    if (nameColumn >= 0 && isTotal(cells[nameColumn] ?? "", layout)) {
      held.push({ line: number, cells });
      continue;
    }
    for (const row of held.splice(0)) yield parseRow(row.cells, row.line, layout);
    yield parseRow(cells, number, layout);
  }
  for (const { line, cells } of held)
    remarks.skipLine(line, `a summary, ${quoted(cells[nameColumn].trim())}`);
}

/** In a covariance matrix, "total" may be a variable, and then it names a column too. */
function isTotal(name: string, { names }: Layout): boolean {
  return summaryName.test(name) && !names?.includes(name.trim());
}

function describe({ dialect, roles }: Layout, encoding: string | undefined): string {
  const traits = [
    encoding ? `text in ${encoding}` : "text",
    roles.length > 1 && `${dialect.delimiter}-separated`,
    dialect.decimal === "comma" && "decimal commas",
  ];
  return traits.filter(Boolean).join(", ");
}
