import { InputError } from "../../../src/input/input-error.js";
import { counted, quoted } from "../../output/wording.js";
import type { NumberRow } from "../number-table.js";
import { columnLabel, type Layout } from "./layout.js";
import { parseEntry, whyNotANumber } from "./numbers.js";

/** The numbers in one line's cells. Any cell that the layout does not account for is an error. */
export function parseRow(cells: readonly string[], line: number, layout: Layout): NumberRow {
  const { roles, dialect } = layout;
  if (cells.length !== roles.length) checkWidth(cells, line, layout);
  const real: number[] = [];
  let imaginary: number[] | undefined;
  for (let column = 0; column < roles.length; column++) {
    if (roles[column] !== "data") {
      if (roles[column] !== "empty" || !cells[column]?.trim()) continue;
      throw badCell(line, column, layout, `${quoted(cells[column])} stands in a column that is empty above`);
    }
    const entry = parseEntry(cells[column], dialect);
    if (typeof entry === "number" && Number.isFinite(entry)) {
      real.push(entry);
      imaginary?.push(0);
    } else if (typeof entry === "object" && Number.isFinite(entry[0]) && Number.isFinite(entry[1])) {
      imaginary ??= real.map(() => 0);
      real.push(entry[0]);
      imaginary.push(entry[1]);
    } else {
      const cell = cells[column].trim();
      throw badCell(
        line,
        column,
        layout,
        `${cell ? quoted(cell) : "the empty cell"} ${whyNotANumber(cell, dialect)}`,
      );
    }
  }
  return { real, imaginary };
}

/** Only empty cells may be lacking or left over at the end. */
function checkWidth(cells: readonly string[], line: number, layout: Layout): void {
  const { roles, firstLine } = layout;
  const isComplete = roles.slice(cells.length).every((role) => role === "empty");
  if (isComplete && cells.slice(roles.length).every((cell) => cell.trim() === "")) return;
  const cause =
    cells.length < roles.length
      ? `column ${cells.length + 1} is missing`
      : `column ${roles.length + 1} is one too many`;
  const hint = line === firstLine ? ` If this line is a title, give --skip-lines ${line}.` : "";
  throw new InputError(
    `Row ${line} has ${counted(cells.length, "cell")} where the table has ${roles.length}: ${cause}.${hint}`,
  );
}

function badCell(line: number, column: number, { names, firstLine }: Layout, complaint: string): InputError {
  const hint =
    line === firstLine && /not a number/.test(complaint)
      ? ` If this row is not data, give --skip-lines ${line}.`
      : "";
  return new InputError(
    `Row ${line}, column ${columnLabel(column, names)}: ${complaint.replace(/\.?$/, ".")}${hint}`,
  );
}
