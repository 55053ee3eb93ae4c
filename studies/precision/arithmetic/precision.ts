import { InputError, quote } from "../../../oracles/input/input-error.js";
import { readCount } from "../../../oracles/input/number.js";
import { precisionLimits } from "../limits.js";
import type { Arithmetic } from "./arithmetic.js";
import { float32, float64 } from "./binary.js";
import { decimalArithmetic } from "./decimal.js";
import { doubleDouble } from "./double-double.js";

const formats = { float32, float64, "double-double": doubleDouble };

export type BinaryFormat = keyof typeof formats;

/** From the cheapest up. */
export const binaryFormats = Object.keys(formats) as BinaryFormat[];

/** A binary format, or a number of decimal digits. */
export type Precision = BinaryFormat | number;

export function readPrecision(value: unknown): Precision {
  const format = binaryFormats.find((name) => name === value);
  if (format) return format;
  if (/^\d+$/.test(String(value)))
    return readCount(Number(value), "the number of digits", precisionLimits.digits);
  throw new InputError(
    `a precision is ${binaryFormats.join(", ")} or a whole number of decimal digits; got ${quote(value)}`,
  );
}

export function arithmeticOf(precision: Precision): Arithmetic<unknown> {
  return typeof precision === "number" ? decimalArithmetic(precision) : formats[precision];
}

export function precisionLabel(precision: Precision): string {
  return typeof precision === "number" ? `${precision}-digit decimal` : precision;
}
