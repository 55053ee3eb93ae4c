import { fromDouble } from "../arithmetic/double.js";
import { powerOfTen } from "../arithmetic/integer.js";
import { type Rational, rational, sign } from "../arithmetic/rational.js";
import { InputError, quote } from "./input-error.js";

/** A number means the exact value of that double. A string means the decimal or fraction that it spells. */
export type ExactNumber = number | string;

/** An array of numbers and strings, or a typed array. */
export type ExactList = ArrayLike<ExactNumber>;

const MAX_CHARACTERS = 10_000;
const MAX_EXPONENT = 20_000;

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const FRACTION = /^([+-]?\d+)\s*\/\s*([+-]?\d+)$/;

/** The exact value of a caller's number. `name` is for the message if it is not one. */
export function readNumber(value: unknown, name: string): Rational {
  if (typeof value === "number" && Number.isFinite(value)) return fromDouble(value);
  if (typeof value === "string") return readText(value.trim(), name);
  throw new InputError(`${name} must be a finite number, or a string that spells one; got ${quote(value)}`);
}

function readText(text: string, name: string): Rational {
  if (text.length > MAX_CHARACTERS) {
    throw new InputError(`${name} has ${text.length} characters; the limit is ${MAX_CHARACTERS}`);
  }
  const fraction = FRACTION.exec(text);
  if (!fraction) return readDecimal(text, name);
  if (BigInt(fraction[2]) === 0n) throw new InputError(`${name} has a zero denominator: ${quote(text)}`);
  return rational(BigInt(fraction[1]), BigInt(fraction[2]));
}

function readDecimal(text: string, name: string): Rational {
  const [, minus = "", whole = "", decimals = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  if (whole + decimals === "") {
    throw new InputError(
      `${name} must spell a decimal or a fraction, such as "1.5e-3" or "3/8"; got ${quote(text)}`,
    );
  }
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
    throw new InputError(`${name} has an exponent beyond the limit of ±${MAX_EXPONENT}: ${quote(text)}`);
  }
  const figures = BigInt(minus + whole + decimals);
  const places = figures === 0n ? 0 : decimals.length - Number(exponent);
  return places > 0 ? rational(figures, powerOfTen(places)) : rational(figures * powerOfTen(-places));
}

export function readPositive(value: unknown, name: string): Rational {
  const number = readNumber(value, name);
  if (sign(number) <= 0) throw new InputError(`${name} must be positive; got ${quote(value)}`);
  return number;
}

/** A non-empty array or typed array, with its entries unread. */
export function readEntries(list: unknown, name: string): ArrayLike<unknown> {
  if (!isList(list)) throw new InputError(`${name} must be an array; got ${quote(list)}`);
  if (list.length === 0) throw new InputError(`${name} must not be empty`);
  return list;
}

function isList(list: unknown): list is ArrayLike<unknown> {
  return Array.isArray(list) || (ArrayBuffer.isView(list) && "length" in list);
}

/** The exact values of a non-empty list. Pass `readPositive` to refuse entries ≤ 0. */
export function readList(list: unknown, name: string, readEntry = readNumber): Rational[] {
  return Array.from(readEntries(list, name), (entry, i) => readEntry(entry, `${name}[${i}]`));
}

/** A whole number from 1 to `limit`. */
export function readCount(value: unknown, name: string, limit = Number.MAX_SAFE_INTEGER): number {
  if (typeof value !== "number" || !Number.isInteger(value) || value < 1) {
    throw new InputError(`${name} must be a positive whole number; got ${quote(value)}`);
  }
  if (value > limit) throw new InputError(`${name} is ${value}; the limit is ${limit}`);
  return value;
}
