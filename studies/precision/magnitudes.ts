import { powerOfTen } from "../../oracles/arithmetic/integer.js";
import { compare, type Rational, rational } from "../../oracles/arithmetic/rational.js";
import { InputError, quote } from "../../oracles/input/input-error.js";
import {
  type ExactList,
  readCount,
  readEntries,
  readList,
  readPositive,
} from "../../oracles/input/number.js";
import { precisionLimits } from "./limits.js";

/** A positive number within the limits. */
export function readMagnitude(value: unknown, name: string): Rational {
  if (typeof value === "string" && value.length > precisionLimits.characters) {
    throw new InputError(
      `${name} has ${value.length} characters; the limit is ${precisionLimits.characters}`,
    );
  }
  const number = readPositive(value, name);
  const { exponent } = precisionLimits;
  const largest = powerOfTen(exponent);
  if (compare(number, rational(largest)) <= 0 && compare(number, rational(1n, largest)) >= 0) return number;
  throw new InputError(`${name} is ${quote(value)}; the limits are 1e-${exponent} and 1e${exponent}`);
}

export function readMagnitudes(list: ExactList, name: string): Rational[] {
  readCount(readEntries(list, name).length, `the number of ${name}`, precisionLimits.distinct);
  return readList(list, name, readMagnitude);
}
