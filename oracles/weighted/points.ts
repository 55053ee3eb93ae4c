import { ComplexDecimal } from "../arithmetic/complex-decimal.js";
import { type Decimal, type DecimalContext, toDecimal } from "../arithmetic/decimal.js";
import type { Rational } from "../arithmetic/rational.js";
import type { Approximation } from "../arithmetic/rise-until-agreed.js";
import { InputError, quote } from "../input/input-error.js";
import { type ExactNumber, readEntries, readNumber, readPositive } from "../input/number.js";

/** A point above the real axis. */
export interface Point<Part = ExactNumber> {
  readonly re: Part;
  readonly im: Part;
}

const MAX_POINTS = 100;

export function readPoints(list: unknown): Point<Rational>[] {
  const entries = readEntries(list, "points");
  if (entries.length > MAX_POINTS) {
    throw new InputError(`there are ${entries.length} points; the limit is ${MAX_POINTS}`);
  }
  return Array.from(entries, (entry, j) => {
    if (typeof entry !== "object" || entry === null || !("re" in entry && "im" in entry)) {
      throw new InputError(`points[${j}] must have the fields re and im; got ${quote(entry)}`);
    }
    return { re: readNumber(entry.re, `points[${j}].re`), im: readPositive(entry.im, `points[${j}].im`) };
  });
}

export function toComplex(Context: DecimalContext, { re, im }: Point<Rational>): ComplexDecimal {
  return new ComplexDecimal(toDecimal(Context, re), toDecimal(Context, im));
}

/** A real or imaginary part, from terms of size `magnitude`. Under 1e-1000 of those, it is taken for zero. */
export function partOf(value: Decimal, magnitude: Decimal): Approximation {
  return { value, magnitude, resolution: magnitude.times("1e-1000") };
}
