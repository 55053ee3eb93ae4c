import fc, { type Arbitrary } from "fast-check";
import { tabulate } from "../judging/tolerance/arrays.js";

/** Uniform on [low, high]. `fc.double` is uniform over bit patterns, which is not what is wanted here. */
export function uniform(low: number, high: number): Arbitrary<number> {
  const steps = 2 ** 30;
  return fc.integer({ min: 0, max: steps }).map((step) => low + ((high - low) * step) / steps);
}

export function logUniform(low: number, high: number): Arbitrary<number> {
  return uniform(Math.log(low), Math.log(high)).map(Math.exp);
}

export function between(min: number, max: number): Arbitrary<number> {
  return fc.integer({ min, max: Math.max(min, max) });
}

export function listOf<Item>(length: number, item: Arbitrary<Item>): Arbitrary<Item[]> {
  return fc.array(item, { minLength: length, maxLength: length });
}

export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

export function ascending(list: ArrayLike<number>): number[] {
  const sorted = new Float64Array(list).sort();
  return tabulate(sorted.length, (j) => sorted[j]);
}

/** Splits `total` into positive whole numbers, near the given proportions. */
export function apportion(proportions: readonly number[], total: number): number[] {
  const whole = proportions.reduce((a, b) => a + b);
  const parts = proportions.map((share) => 1 + Math.floor(((total - proportions.length) * share) / whole));
  parts[parts.indexOf(Math.max(...parts))] += total - parts.reduce((a, b) => a + b);
  return parts;
}
