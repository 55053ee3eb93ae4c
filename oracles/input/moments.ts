import { absolute, bitLength, largest } from "../arithmetic/integer.js";
import { ONE, overCommonDenominator } from "../arithmetic/rational.js";
import type { IntegerMoments } from "../moments/exact-moments.js";
import { InputError } from "./input-error.js";
import { checkDenominator, checkExactSize, MAX_DISTINCT } from "./limits.js";
import { readEntries, readList } from "./number.js";

/** The moments γ₀…γ_{2L−1} of an inversion. */
export function readMoments(list: unknown): IntegerMoments {
  const { length } = readEntries(list, "moments");
  if (length % 2 !== 0) {
    throw new InputError(`moments must hold an even number of entries, orders 0 to 2L-1; got ${length}`);
  }
  if (length > 2 * MAX_DISTINCT) {
    throw new InputError(`moments has ${length} entries; the limit is ${2 * MAX_DISTINCT}`);
  }
  const { numerators, denominator } = overCommonDenominator(readList(list, "moments"), checkDenominator);
  checkExactSize(bitLength(largest(numerators.map(absolute))), length / 2);
  return { integers: numerators, unit: ONE, divisor: denominator };
}
