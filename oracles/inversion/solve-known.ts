import { absolute, bitLength, largest, sumOf } from "../arithmetic/integer.js";
import { overCommonDenominator, rational } from "../arithmetic/rational.js";
import { InputError } from "../input/input-error.js";
import { checkExactSize, MAX_DISTINCT } from "../input/limits.js";
import { type ExactList, readCount, readList, readPositive } from "../input/number.js";
import { type DigitsOptions, readDigits } from "../input/options.js";
import type { EstimateKnownResult } from "./estimate-known.js";
import { orderedSolution } from "./known/ordered-solution.js";

export interface SolveKnownOptions extends DigitsOptions {
  /** γ₁…γ_L, without γ₀. */
  moments: ExactList;
  /** c_1…c_L, positive, in the order of the ascending values. They are used as given, whatever their sum. */
  weights: ExactList;
}

/** The second half of `estimateKnown`: the ρ₁ ≤ … ≤ ρ_L with Σ c_i ρ_i^k = γ_k for k = 1…L. */
export function solveKnown(options: SolveKnownOptions): EstimateKnownResult {
  const digits = readDigits(options);
  const { numerators: masses, denominator: divisor } = overCommonDenominator(
    readList(options.weights, "weights", readPositive),
  );
  const distinct = readCount(masses.length, "the number of weights", MAX_DISTINCT);
  const { numerators, denominator } = overCommonDenominator(readList(options.moments, "moments"));
  if (numerators.length !== distinct) {
    throw new InputError(`there are ${distinct} weights but ${numerators.length} moments`);
  }
  checkExactSize(bitLength(largest(numerators.map(absolute))) + distinct * bitLength(denominator), 1);
  const goals = numerators.map((numerator, i) => divisor * numerator * denominator ** BigInt(i));
  const moments = { integers: [sumOf(masses), ...goals], unit: rational(1n, denominator), divisor };
  const outcome = orderedSolution(moments, masses, digits);
  return { ...outcome, route: "exact", proved: outcome.status !== "undecidable", digits };
}
