import { InputError } from "./input-error.js";

/** An array or a typed array. It is never modified. */
export type Numbers = ArrayLike<number>;

/** A value as an error message shows it, so that the string "1" does not look like the number 1. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function checkOptions(options: object): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError(`expected one object with named fields, got ${show(options)}`);
  }
}

export function checkCount(name: string, count: number, limit: number = Number.MAX_SAFE_INTEGER): void {
  if (!Number.isInteger(count) || count < 1) {
    throw new InputError(`${name} must be a positive integer, got ${show(count)}`);
  }
  if (count > limit) throw new InputError(`${name} is limited to ${limit}, got ${count}`);
}

export function checkPositive(name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) {
    throw new InputError(`${name} must be a positive finite number, got ${show(value)}`);
  }
}

/** Checks the container only: a non-empty array or typed array of at most `limit` entries. */
export function checkList(name: string, list: Numbers, limit: number = Number.MAX_SAFE_INTEGER): void {
  if (!Array.isArray(list) && !(ArrayBuffer.isView(list) && "length" in list)) {
    throw new InputError(`${name} must be an array of numbers, got ${show(list)}`);
  }
  if (list.length === 0) throw new InputError(`${name} must not be empty`);
  if (list.length > limit) throw new InputError(`${name} is limited to ${limit} entries, got ${list.length}`);
}

export function checkFiniteList(name: string, list: Numbers, limit?: number): void {
  checkList(name, list, limit);
  for (let i = 0; i < list.length; i++) {
    if (!Number.isFinite(list[i])) {
      throw new InputError(`${name}[${i}] must be a finite number, got ${show(list[i])}`);
    }
  }
}

export function checkPositiveList(name: string, list: Numbers, limit?: number): void {
  checkList(name, list, limit);
  for (let i = 0; i < list.length; i++) checkPositive(`${name}[${i}]`, list[i]);
}

/** The error for a result that exists but overflows, or underflows to zero. */
export function outOfRange(name: string): InputError {
  return new InputError(`${name} is outside the range of float64: rescale the input, or use the oracles`);
}
