import { InputError } from "../../src/input/input-error.js";
import { isRecord } from "../is-record.js";
import { printableLine } from "../output/printable.js";
import { counted, quoted } from "../output/wording.js";
import { checkFitsInMemory } from "./byte-source.js";
import { chooseVariable } from "./choose-variable.js";
import type { NumberRow, NumberTable, ReadOptions } from "./number-table.js";
import { type Entry, parseEntry } from "./text/numbers.js";
import { countsUp } from "./text/sequences.js";

const largestFile = 2 ** 28;
/** What Python's json module writes, although JSON has no such words. Strings are matched to be left alone. */
const bareWord = /"(?:[^"\\]|\\.)*"|-?Infinity|NaN/g;

/** Reads a list of numbers, of rows or of records: at the top, under a key, or one row a line. */
export function readJson(
  pieces: Iterable<string>,
  size: number | undefined,
  options: ReadOptions,
): NumberTable {
  checkFitsInMemory("The JSON text", size ?? 0, largestFile);
  let text = "";
  for (const piece of pieces) {
    text += piece;
    checkFitsInMemory("The JSON text", text.length, largestFile);
  }
  const { list, format } = findList(parse(text), options);
  if (list.length === 0) throw new InputError("The list is empty.");
  const rows = cellsOf(list, options).map((cells, row, [first]) => {
    if (cells.length === first.length && cells.length > 0) return rowOf(cells, row);
    throw new InputError(
      `Row ${row + 1} has ${counted(cells.length, "cell")}${row ? ` where row 1 has ${first.length}` : ""}.`,
    );
  });
  if (list.some((row) => Array.isArray(row) && Array.isArray(row[0]))) {
    options.remarks.note("Each innermost pair was read as a real and an imaginary part.");
  }
  const isComplex = rows.some(({ imaginary }) => imaginary);
  return { format, rowCount: rows.length, columnCount: rows[0].real.length, isComplex, rows: () => rows };
}

function parse(text: string): unknown {
  const strict = /NaN|Infinity/.test(text)
    ? text.replace(bareWord, (word) => (word[0] === '"' ? word : `"${word}"`))
    : text;
  try {
    return JSON.parse(strict);
  } catch (error) {
    try {
      return strict.split(/[\r\n]+/).flatMap((line) => (line.trim() === "" ? [] : [JSON.parse(line)]));
    } catch {
      throw new InputError(`It is not valid JSON: ${printableLine((error as Error).message)}`);
    }
  }
}

function findList(document: unknown, options: ReadOptions): { list: unknown[]; format: string } {
  if (!isRecord(document)) {
    if (options.variable === undefined) return { list: [document].flat(), format: "JSON" };
    throw new InputError("--variable does not apply to a JSON list.");
  }
  const variables = Object.entries(document).map(([name, value]) => ({
    name,
    value,
    description: Array.isArray(value) ? `list of ${value.length}` : typeof value,
    isCandidate: Array.isArray(value) && (typeof value[0] !== "string" || entryOf(value[0]) !== undefined),
  }));
  const { name, value } = chooseVariable(variables, options);
  if (Array.isArray(value)) return { list: value, format: `JSON, key ${quoted(name)}` };
  throw new InputError(`The key ${quoted(name)} holds no list.`);
}

/** Records take their columns from the first, less those that hold names in every record. */
function cellsOf(list: unknown[], { remarks, index }: ReadOptions): unknown[][] {
  const [first] = list;
  if (!isRecord(first) || entryOf(first) !== undefined) {
    return list.map((item) => (Array.isArray(item) ? item : [item]));
  }
  const records = list.map((item, row) => {
    const stray = isRecord(item) ? Object.keys(item).find((key) => !Object.hasOwn(first, key)) : "";
    if (isRecord(item) && stray === undefined) return item;
    throw new InputError(
      `Row ${row + 1} ${stray ? `has the key ${quoted(stray)}` : "is no record"}, unlike row 1.`,
    );
  });
  const keys = Object.keys(first).filter((key) => {
    const values = records.map((record) => record[key]);
    const areNames = values.every((value) => typeof value === "string" && entryOf(value) === undefined);
    const isIndex =
      index !== false && values.length >= 5 && countsUp(values.map(Number)) && Object.keys(first).length > 1;
    if (areNames || isIndex)
      remarks.skip(`key ${quoted(key)}`, areNames ? "names, not numbers" : "an index (--no-index keeps it)");
    return !areNames && !isIndex;
  });
  return records.map((record) => keys.map((key) => record[key]));
}

/** A complex number is a string such as "1+2i", a pair, or an object with `re` and `im` or `real` and `imag`. */
function entryOf(cell: unknown): Entry | undefined {
  if (typeof cell === "number") return cell;
  if (typeof cell === "string") return parseEntry(cell, { decimal: "point" });
  const isComplex = isRecord(cell) && Object.keys(cell).length === 2;
  const parts = isComplex ? [cell.re ?? cell.real, cell.im ?? cell.imag ?? cell.imaginary] : cell;
  if (!Array.isArray(parts) || parts.length !== 2) return undefined;
  const [real, imaginary] = parts;
  return typeof real === "number" && typeof imaginary === "number" ? [real, imaginary] : undefined;
}

function rowOf(cells: unknown[], row: number): NumberRow {
  const real = new Float64Array(cells.length);
  let imaginary: Float64Array | undefined;
  for (const [column, cell] of cells.entries()) {
    const entry = entryOf(cell) ?? Number.NaN;
    if (typeof entry === "number") real[column] = entry;
    else {
      imaginary ??= new Float64Array(cells.length);
      [real[column], imaginary[column]] = entry;
    }
    if (Number.isFinite(real[column]) && Number.isFinite(imaginary?.[column] ?? 0)) continue;
    const shown = quoted(typeof cell === "object" ? JSON.stringify(cell) : String(cell));
    const complaint = cell === undefined ? "the value is missing" : `${shown} is not a finite number`;
    throw new InputError(`Row ${row + 1}, column ${column + 1}: ${complaint}.`);
  }
  return { real, imaginary };
}
