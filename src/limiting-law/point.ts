import { sumError } from "../arithmetic/float64.js";

/** A point w = re + reLow + i·im. The low word resolves its distance from a nearby ρ or edge. */
export interface Point {
  re: number;
  reLow: number;
  im: number;
}

/** Moves w along the real axis, keeping what rounding would lose in its low word. */
export function shift(w: Point, change: number): void {
  const low = w.reLow + change;
  const high = w.re + low;
  w.reLow = sumError(w.re, low, high);
  w.re = high;
}

/** How many of the ascending values lie below about |w|. */
export function countBelow(values: number[], { re, im }: Point): number {
  const size = Math.abs(re) + Math.abs(im);
  let count = 0;
  while (count < values.length && values[count] < size) count++;
  return count;
}
