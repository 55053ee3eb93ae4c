import { type Delimiter, delimiters } from "../number-table.js";

/** The gaps in "1 + 2i" and "( 1.5, 2)", which separate nothing. "1 -2i" is two numbers. */
const gapInSum = /(?<=[\d.]) *([-+−]) +(?=[\d.,]+(?:[eEdD][-+]?\d+)?\*?[ijIJ])/g;
const bracketed = /\([-+\d.,eEdDij ]+\)/g;

/** Splits a line into cells, without their quotes. Spaces as a delimiter stand for any run of blanks. */
export function splitCells(line: string, delimiter: Delimiter): string[] {
  if (delimiter !== "space") {
    const text = delimiter === "pipe" ? line.replace(/^\s*\|(.*)\|\s*$/, "$1") : line;
    const separator = delimiters[delimiter];
    return text.includes('"') ? splitQuoted(text, separator) : text.split(separator);
  }
  const text = (/[ijIJ(]/.test(line) ? closeGaps(line) : line).trim();
  if (!text.includes('"')) return text.split(/[ \t]+/);
  return (text.match(/"(?:[^"\\]|""|\\.)*"(?=[ \t]|$)|[^ \t]+/g) ?? []).map(unquoted);
}

function closeGaps(line: string): string {
  return line
    .replace(gapInSum, "$1")
    .replace(bracketed, (pair) => pair.replace(/(?<=[(,]) +| +(?=[,)])/g, ""));
}

/** As in RFC 4180, except that blanks may surround the quotes, and a quote that is never closed is text. */
function splitQuoted(line: string, separator: string): string[] {
  const cells: string[] = [];
  const quotedCell = new RegExp(` *"(?:[^"]|"")*" *(?=[${separator}]|$)`, "y");
  const lastQuote = line.lastIndexOf('"');
  let start = 0;
  while (start <= lastQuote) {
    quotedCell.lastIndex = start;
    const end = quotedCell.test(line) ? quotedCell.lastIndex : line.indexOf(separator, start);
    cells.push(unquoted(line.slice(start, end < 0 ? undefined : end)));
    if (end < 0 || end === line.length) return cells;
    start = end + 1;
  }
  return cells.concat(line.slice(start).split(separator));
}

function unquoted(cell: string): string {
  return /^ *"(.*)" *$/s.exec(cell)?.[1].replaceAll('""', '"') ?? cell;
}
