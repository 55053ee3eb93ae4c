import { InputError } from "../../../src/input/input-error.js";
import type { ReadOptions } from "../number-table.js";
import { countKinds, type SampleRow } from "./sample.js";
import { countsUp, isEvenlySpaced, rises } from "./sequences.js";

/** The top of a table, split from its data. */
interface Top {
  /** How many rows of the sample stand above the data. */
  readonly height: number;
  /** The row of column names, which R writes one cell short. */
  readonly header: SampleRow | undefined;
}

/** The number of cells in a row, and the columns that hold numbers, going by the sample's later rows. */
export interface Shape {
  readonly width: number;
  readonly numeric: readonly number[];
}

/** Finds the titles and the header. A doubtful row counts as data, where a bad cell is an error and not a loss. */
export function findTop(sample: readonly SampleRow[], shape: Shape, options: ReadOptions): Top {
  if (options.header !== undefined) {
    return options.header ? { height: 1, header: sample[0] } : { height: 0, header: undefined };
  }
  const isClean = ({ kinds }: SampleRow) =>
    kinds.length === shape.width && shape.numeric.every((column) => kinds[column] === "number");
  const firstClean = sample.findIndex(isClean);
  const above = firstClean < 0 ? sample.slice(0, -1) : sample.slice(0, firstClean);
  const height = above.findLastIndex((row) => isWords(row, shape)) + 1;
  const header = sample.slice(0, height).findLast((row) => namesEveryColumn(row, shape));
  const [next, ...rest] = sample.slice(height);
  const isNumeric = !header && next && rest.length > 0 && isNumericHeader(next, rest, shape, options);
  return isNumeric ? { height: height + 1, header: next } : { height, header };
}

/** A title, a header or a line such as "Samples: 80", as against a row of data with bad cells. */
function isWords({ cells, kinds, values }: SampleRow, { width, numeric }: Shape): boolean {
  // In a lone column, "about 0.28" is no name.
  if (numeric.length === 1 && /^[^=:\d]*\d+[.,]\d+$/.test(cells[numeric[0]] ?? "")) return false;
  const inData = kinds.length === width ? numeric.map((column) => kinds[column]) : kinds;
  const [names, numbers] = [countKinds(inData, "name"), countKinds(inData, "number", "spoiled")];
  if (numbers === 0)
    return names > 0 || (kinds[0] === "name" && countKinds(inData, "missing") === 0 && numeric.length > 1);
  if (kinds.length !== width) {
    const nameColumns = width - numeric.length;
    return names > nameColumns && numbers <= Math.max(2, names) && (kinds[0] === "name" || names > 1);
  }
  const areWhole = values.every((value) => Number.isInteger(value) || Number.isNaN(value));
  const isPadded = kinds[0] === "name" && numbers === 1 && countKinds(inData, "empty") > 0;
  return names > 0 && (isPadded || (areWhole && names > numbers));
}

function namesEveryColumn({ kinds }: SampleRow, { width, numeric }: Shape): boolean {
  const shift = width - kinds.length;
  if (shift !== 0 && shift !== 1) return false;
  const named = numeric.filter((column) => column > 0 || numeric.length === 1);
  return named.every((column) => kinds[column - shift] !== "empty") && countKinds(kinds, "name") > 0;
}

/** Whether a first row of numbers names the columns, as pandas' 0, 1, 2 and R's "1", "2", "3" do. */
function isNumericHeader(row: SampleRow, rest: SampleRow[], shape: Shape, options: ReadOptions): boolean {
  const { width, numeric } = shape;
  const shift = width - row.cells.length;
  if (shift !== 0 && shift !== 1) return false;
  const hasCorner = shift === 1 || (width > 1 && row.kinds[0] !== "number" && row.kinds[0] !== "missing");
  const columns = numeric.filter((column) => column > 0 || !hasCorner);
  const names = columns.map((column) => row.values[column - shift]);
  if (columns.length === 0 || names.some(Number.isNaN)) return false;
  const isQuoted = ({ text }: SampleRow) => text.trimEnd().endsWith('"');
  if (isQuoted(row) && !rest.some(isQuoted)) return true;

  const below = rest.flatMap(({ values }) => columns.map((column) => values[column]));
  const restIsFractional = below.length >= 4 && below.filter(Number.isInteger).length <= below.length / 4;
  const isCount = countsUp(names) && (names[0] === 0 || names[0] === 1);
  const hasIndex = !numeric.includes(0) || (rest.length > 1 && countsUp(rest.map(({ values }) => values[0])));
  if (row.kinds[0] === "empty" && hasCorner && (hasIndex || (isCount && restIsFractional))) return true;
  // A symmetric matrix may well begin 1, 2, 3. With a header it would have one row too many.
  if (options.isListOrSquare && rest.length + 1 === columns.length) return false;
  if (isCount && (names.length >= 5 || (shift === 1 && hasIndex))) return true;
  if (isCount && restIsFractional && (names.length >= 3 || (names.length === 2 && names[0] === 0)))
    return true;

  const areWholeNames =
    names.length >= 3 && names.every(Number.isInteger) && rises(names) && restIsFractional;
  const isAxis = names.length >= 5 && isEvenlySpaced(names) && !isEvenlySpaced(below.slice(0, names.length));
  if ((areWholeNames && below.length >= 12) || isAxis) {
    throw new InputError(
      `Line ${row.number} rises from ${names[0]} to ${names.at(-1)}, unlike the rows below, so it may hold ` +
        "column names. Give --header if it does, or --no-header if it is data.",
    );
  }
  // pandas names a lone column 0, and a list of eigenvalues may begin with one zero.
  const isLoneZero = names.length === 1 && row.cells[columns[0] - shift] === "0" && Math.abs(below[0]) > 0;
  if (isLoneZero || (isCount && names.length >= 3)) {
    options.remarks.note(`Line ${row.number} was read as data. If it numbers the columns, give --header.`);
  }
  return false;
}
