import { InputError } from "../../../src/input/input-error.js";
import { quoted } from "../../output/wording.js";
import type { ReadOptions } from "../number-table.js";
import { type ColumnRole, findRoles, findShape } from "./column-roles.js";
import { type Dialect, detectDialect } from "./dialect.js";
import { findTop } from "./header.js";
import type { Line } from "./lines.js";
import { sampleRow } from "./sample.js";

/** How a text's rows of data are laid out. */
export interface Layout {
  readonly dialect: Dialect;
  readonly roles: readonly ColumnRole[];
  /** The number of columns that hold data. */
  readonly width: number;
  /** From the header, if there is one. */
  readonly names: readonly string[] | undefined;
  /** The number of the first line of data. */
  readonly firstLine: number;
  readonly isComplex: boolean;
}

/** Works the layout out from the first lines, and records what it skips. */
export function findLayout(lines: readonly Line[], options: ReadOptions): Layout {
  const { remarks } = options;
  const declared = /^"?sep=(.)"?[\s,;]*$/i.exec(lines[0]?.text ?? "")?.[1];
  if (declared) remarks.skipLine(lines[0].number, "names the separator");
  const content = lines.slice(declared ? 1 : 0);
  const factor = content.find(({ text }) => /^\s*1\.0+e[-+]\d+ \*\s*$/.test(text));
  if (factor) {
    throw new InputError(
      `Line ${factor.number} scales the numbers below it, as in MATLAB's display. Save them with writematrix.`,
    );
  }
  const dialect = detectDialect(content, declared, options);
  const sample = content.map((line) => sampleRow(line, dialect));
  const shape = findShape(sample.slice(options.header ? 1 : 0), options);
  const { height, header } = findTop(sample, shape, options);
  for (const row of sample.slice(0, height))
    remarks.skipLine(row.number, row === header ? headerReason(row.cells) : "text above the data");

  const body = sample.slice(height);
  const names = header && alignNames(header.cells, shape.width, body[0]?.cells.at(-1) === "");
  const roles = findRoles(body, shape, names, options);
  if (body.length === 0 || !roles.includes("data")) throw new InputError("It has no column of numbers.");
  for (const [column, role] of roles.entries()) {
    const hint = role === "an index" ? " (--no-index keeps it)" : "";
    if (role !== "data") remarks.skip(`column ${columnLabel(column, names)}`, role + hint);
  }
  const isComplex = body.some(({ kinds, values }) =>
    roles.some(
      (role, column) => role === "data" && kinds[column] === "number" && Number.isNaN(values[column]),
    ),
  );
  const width = roles.filter((role) => role === "data").length;
  return { dialect, roles, width, names, firstLine: body[0].number, isComplex };
}

/** A lone name is quoted, for it may have been meant as a number. */
const headerReason = (cells: readonly string[]) =>
  cells.length === 1 ? `header, ${quoted(cells[0])}` : "header";

/** A header that is one cell short lacks the row names' cell, unless the rows end in a separator. */
function alignNames(cells: readonly string[], width: number, rowsEndEmpty: boolean): readonly string[] {
  return cells.length === width - 1 && !rowsEndEmpty ? ["", ...cells] : cells;
}

/** `3 ("height")`, counted from 1. */
export function columnLabel(column: number, names: Layout["names"]): string {
  return names?.[column] ? `${column + 1} (${quoted(names[column])})` : String(column + 1);
}
