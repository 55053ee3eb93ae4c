import { nearestDouble } from "../../oracles/arithmetic/double.js";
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
import { InputError } from "../../oracles/input/input-error.js";
import { spell } from "./spell.js";

/** The exact model under study: ρ₁ < … < ρ_L, and weights c_i that sum to 1. */
export interface Population {
  readonly values: readonly Rational[];
  readonly weights: readonly Rational[];
  /** How the caller's input was adjusted. */
  readonly notes: readonly string[];
}

/** Wide enough for 0.33, 0.33, 0.33. */
const weightSumTolerance = 0.0101;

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
