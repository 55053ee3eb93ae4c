import type { DecimalMark } from "../number-table.js";

/** A real number, or the two parts of a complex one. */
export type Entry = number | [real: number, imaginary: number];

export interface Notation {
  readonly decimal: DecimalMark;
  /** Whether the user named the mark. Only then is the other one, alone in "1,234", a thousands separator. */
  readonly isStated?: boolean;
}

const unsigned = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const realNumber = new RegExp(`^[-+]?${unsigned}$`, "i");
/** MATLAB, Octave and R write i, NumPy j, and Julia im. Old versions of NumPy write "1+-2j". */
const complexSum = new RegExp(
  `^(?:([-+]?${unsigned}) *(?=[-+]))?(\\+?-|\\+?) *(${unsigned})\\*?(?:i|j|im)$`,
  "i",
);
const complexPair = new RegExp(`^\\( *([-+]?${unsigned}) *, *([-+]?${unsigned}) *\\)$`, "i");
const groupedDigits = {
  point: /^[-+]?[1-9]\d{0,2}([,'’\u00a0\u2009\u202f])\d{3}(\1\d{3})*(\.\d*)?$/,
  comma: /^[-+]?[1-9]\d{0,2}([.'’\u00a0\u2009\u202f])\d{3}(\1\d{3})*(,\d*)?$/,
};

/** "1,234" and "1.234" are a thousand times apart under the two marks. */
export const isAmbiguous = (cell: string) => /^\s*[-+−]?[1-9]\d{0,2}[.,]\d{3}\s*$/.test(cell);

export const twoReadings =
  "may have a decimal mark or a thousands separator. Give --decimal comma or --decimal point.";

/** What programs write where they have no number. */
export const isMissing = (cell: string) =>
  /^([-–—.?]?|n\/?a|<na>|[-+]?nan|null|none|missing|[-+−]?(inf|infinity|∞)|#[^\s\d]\S*)$/i.test(cell.trim());

/** The number that a cell spells, or undefined. It is infinite when it overflows. */
export function parseEntry(cell: string, notation: Notation): Entry | undefined {
  const { decimal } = notation;
  // `Number` also takes blanks and "0x1f", but all of those come out whole.
  const quick = decimal === "point" ? Number(cell) : cell.includes(".") ? 0 : Number(cell.replace(",", "."));
  if (Number.isFinite(quick) && !Number.isInteger(quick)) return quick;
  const text = withDecimalPoint(inAscii(cell.trim()), notation);
  if (text === undefined) return undefined;
  if (realNumber.test(text)) return Number(text);
  const sum = complexSum.exec(text[0] === "(" && text.endsWith(")") ? text.slice(1, -1).trim() : text);
  if (sum) return [Number(sum[1] ?? 0), (sum[2].endsWith("-") ? -1 : 1) * Number(sum[3])];
  const pair = complexPair.exec(text);
  return pair ? [Number(pair[1]), Number(pair[2])] : undefined;
}

/** Mends the typographic minus, full-width digits, and Fortran's D for an exponent. */
function inAscii(text: string): string {
  if (!/[dD\u0100-\uffff]/.test(text)) return text;
  return text
    .replace(/[−–]/g, "-")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/(?<=\.\d*)d(?=[-+]?\d)|(?<=\d)d(?=[-+]\d)/gi, "e");
}

function withDecimalPoint(text: string, { decimal, isStated }: Notation): string | undefined {
  const separator = isAmbiguous(text) && !isStated ? undefined : groupedDigits[decimal].exec(text)?.[1];
  const digits = separator ? text.replaceAll(separator, "") : text;
  if (decimal === "point") return digits;
  return digits.includes(".") ? undefined : digits.replaceAll(",", ".");
}

/** Why `parseEntry` gave nothing finite: the rest of a sentence that begins with the cell. */
export function whyNotANumber(cell: string, notation: Notation): string {
  if (parseEntry(cell, notation) !== undefined) return "is too large for a double.";
  if (/inf|∞/i.test(cell) && isMissing(cell)) return "is infinite.";
  if (isMissing(cell)) return "is a missing value. Remove the row or fill it in.";
  if (isAmbiguous(cell)) return twoReadings;
  const other = notation.decimal === "point" ? "comma" : "point";
  if (parseEntry(cell, { decimal: other }) === undefined) return "is not a number.";
  return `has a decimal ${other}, but the file is read with --decimal ${notation.decimal}.`;
}
