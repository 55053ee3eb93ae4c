import { stripVTControlCharacters } from "node:util";

const width = (cell: string) => [...stripVTControlCharacters(cell).replace(/\p{M}/gu, "")].length;

/** Lays rows out in columns. `alignment` has an `l` or an `r` for each column; the default is `l`. */
export function formatTable(rows: readonly (readonly string[])[], alignment = ""): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, width(cell));
  }
  const pad = (cell: string, column: number) => {
    const space = " ".repeat(widths[column] - width(cell));
    return alignment[column] === "r" ? space + cell : cell + space;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
