import { InputError } from "../../../src/input/input-error.js";
import type { ReadOptions } from "../number-table.js";
import type { Shape } from "./header.js";
import { countKinds, type SampleRow } from "./sample.js";
import { areDistinctAndWhole, countsUp, rises } from "./sequences.js";

/** "data", or the reason why a column is skipped. */
export type ColumnRole = "data" | "empty" | "names, not numbers" | "an index" | "--index" | "--skip-columns";

const indexName =
  /^(unnamed: ?\d+|x|index|idx|(\w+[_ .])?id|rows?([._ ]?names?)?|obs(ervation)?|sample|t|time(stamp)?|date|year|no\.?|[#ikn])$/i;
/** The fewest rows in which a bare count is taken for an index, and a steady rise earns a note. */
const [shortestCount, shortestRise] = [5, 10];

/** The width that most of the numbers' rows have, and the columns where numbers outweigh names. */
export function findShape(sample: readonly SampleRow[], options: ReadOptions): Shape {
  const withNumbers = sample.filter(({ kinds }) => countKinds(kinds, "number", "spoiled") > 0);
  const rows = withNumbers.length > 0 ? withNumbers : sample.filter(({ kinds }) => kinds.includes("missing"));
  if (rows.length === 0) throw noNumbers(sample);
  const votes = new Map<number, number>();
  for (const { kinds } of rows) {
    const share = 1 - countKinds(kinds, "name") / (kinds.length + 1);
    votes.set(kinds.length, (votes.get(kinds.length) ?? 0) + share);
  }
  const [width] = [...votes].reduce((best, entry) =>
    entry[1] >= best[1] && (entry[1] > best[1] || entry[0] > best[0]) ? entry : best,
  );
  const body = rows.filter(({ kinds }) => kinds.length === width);
  const later = body.length > 3 ? body.slice(body.length >> 1) : body;
  const numeric = Array.from({ length: width }, (_, column) => column).filter((column) => {
    if (roleByFlag(column, options)) return false;
    const kinds = later.map((row) => row.kinds[column]);
    const [names, numbers] = [countKinds(kinds, "name"), countKinds(kinds, "number", "spoiled")];
    if (names === 0) return countKinds(kinds, "empty") < kinds.length;
    return column === 0 ? numbers >= names : numbers > 0;
  });
  const outside = options.skipColumns?.find((column) => column > width);
  if (outside) throw new InputError(`--skip-columns names column ${outside}, but there are only ${width}.`);
  return { width, numeric };
}

function noNumbers(sample: readonly SampleRow[]): InputError {
  if (sample.length === 0) return new InputError("It holds no numbers, only blank lines or comments.");
  return new InputError(
    `There are no numbers up to line ${sample.at(-1)?.number}. ` +
      "If they start further down, give --skip-lines. If their separator is unusual, give --delimiter.",
  );
}

function roleByFlag(column: number, { skipColumns, index }: ReadOptions): ColumnRole | undefined {
  if (skipColumns?.includes(column + 1)) return "--skip-columns";
  return index && column === 0 ? "--index" : undefined;
}

/** What each column holds. `names` has an entry for each column if there is a header, "" where it has none. */
export function findRoles(
  body: readonly SampleRow[],
  { width, numeric }: Shape,
  names: readonly string[] | undefined,
  options: ReadOptions,
): ColumnRole[] {
  const rows = body.filter(({ cells }) => cells.length === width);
  const isNumeric = new Set(numeric);
  const roles = Array.from({ length: width }, (_, column): ColumnRole => {
    const flagged = roleByFlag(column, options);
    if (flagged || isNumeric.has(column)) return flagged ?? "data";
    const kinds = rows.map((row) => row.kinds[column]);
    if (countKinds(kinds, "empty") === kinds.length) return names?.[column] ? "data" : "empty";
    return 2 * countKinds(kinds, "number", "spoiled") < kinds.length ? "names, not numbers" : "data";
  });
  if (options.index === false) return roles;
  const first = roles.findIndex((role) => role !== "empty");
  let left = roles.filter((role) => role === "data").length;
  for (let column = first; column < width && left > 1; column++) {
    if (roles[column] !== "data") continue;
    // A square matrix has no column to spare, and its index can only be the first.
    const isSquare = rows.length === left && names?.[column] !== "";
    if (options.isListOrSquare && (isSquare || (column > first && left > 2))) break;
    const values = rows.map((row) => row.values[column]);
    if (!isIndex(values, column === first, names?.[column], options, column)) continue;
    roles[column] = "an index";
    left--;
  }
  return roles;
}

function isIndex(
  values: readonly number[],
  isFirst: boolean,
  name: string | undefined,
  { remarks, isListOrSquare }: ReadOptions,
  column: number,
): boolean {
  if (values.length === 0) return false;
  if (isFirst && name === "" && (areDistinctAndWhole(values) || rises(values))) return true;
  // In a single row, any whole number counts up.
  if (
    values.length > 1 &&
    countsUp(values) &&
    (values.length >= shortestCount || (isListOrSquare && isFirst))
  )
    return true;
  const isNamedSo = name !== undefined && indexName.test(name);
  // A name of one letter is as often a variable's, so then the values must be all the more telling.
  const isTelling = name !== undefined && name.length > 1 ? values.length > 1 : values.length >= shortestRise;
  if (isNamedSo && isTelling && (rises(values) || (/id$|index/i.test(name) && areDistinctAndWhole(values))))
    return true;
  const isDoubtful =
    (countsUp(values) && values.length > 2) || (rises(values) && values.length >= shortestRise);
  if (isFirst && (isDoubtful || name === "")) {
    remarks.note(
      `Column ${column + 1} was read as data, but looks like an index. If it is one, give --skip-columns ${column + 1}.`,
    );
  }
  return false;
}
