import { nearestDouble } from "../../oracles/arithmetic/double.js";
import { powerOfTen } from "../../oracles/arithmetic/integer.js";
import { printRational } from "../../oracles/arithmetic/print.js";
import {
  compare,
  divide,
  lowestTerms,
  ONE,
  overCommonDenominator,
  type Rational,
  rational,
  sum,
} from "../../oracles/arithmetic/rational.js";
import { InputError, quote } from "../../oracles/input/input-error.js";
import {
  type ExactList,
  readCount,
  readEntries,
  readList,
  readPositive,
} from "../../oracles/input/number.js";
import { precisionLimits } from "./limits.js";

/** The exact model under study: ρ₁ < … < ρ_L, and weights c_i that sum to 1. */
export interface Population {
  readonly values: readonly Rational[];
  readonly weights: readonly Rational[];
  /** How the caller's input was adjusted. */
  readonly notes: readonly string[];
}

/** Wide enough for 0.33, 0.33, 0.33. */
const weightSumTolerance = 0.0101;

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

/** Sorts the values, with their weights, and scales the weights to a sum of 1. */
export function makePopulation(values: readonly Rational[], weights = values.map(() => ONE)): Population {
  if (weights.length !== values.length) {
    throw new InputError(`there are ${values.length} values but ${weights.length} weights`);
  }
  const order = [...values.keys()].sort((i, j) => compare(values[i], values[j]));
  const repeated = order.find((i, rank) => rank > 0 && compare(values[i], values[order[rank - 1]]) === 0);
  if (repeated !== undefined) {
    throw new InputError(
      `values must be distinct, or Γ is singular, but ${spell(values[repeated])} is repeated; ` +
        "give it once, with the sum of its weights",
    );
  }
  const total = sum(weights);
  return {
    values: order.map((i) => lowestTerms(values[i])),
    weights: order.map((i) => lowestTerms(divide(weights[i], total))),
    notes: weightNotes(weights, total),
  };
}

/** Whole numbers are multiplicities. Other weights that are far from a sum of 1 are more likely a slip. */
function weightNotes(weights: readonly Rational[], total: Rational): string[] {
  if (compare(total, ONE) === 0 || weights.every((x) => x.numerator % x.denominator === 0n)) return [];
  const shown = printRational(total, 20);
  if (Math.abs(nearestDouble(total) - 1) <= weightSumTolerance) {
    return [`The weights were divided by their sum, ${shown}.`];
  }
  throw new InputError(`weights must sum to 1, or be whole multiplicities; they sum to ${shown}`);
}

/** γ₀…γ_{2L−1}, exactly. */
export function exactMoments({ values, weights }: Population): Rational[] {
  const nodes = overCommonDenominator(values);
  const masses = overCommonDenominator(weights);
  return Array.from({ length: 2 * values.length }, (_, order) => {
    const k = BigInt(order);
    const total = masses.numerators.reduce(
      (partial, mass, i) => partial + mass * nodes.numerators[i] ** k,
      0n,
    );
    return rational(total, masses.denominator * nodes.denominator ** k);
  });
}

/** Text that spells x exactly: a decimal where there is one, and otherwise a fraction. */
export function spell(x: Rational): string {
  const { numerator, denominator } = lowestTerms(x);
  const places = denominator.toString(2).length;
  if (powerOfTen(places) % denominator !== 0n) return `${numerator}/${denominator}`;
  return printRational(x, String(numerator).length + places);
}
