import type { Decimal } from "../../../oracles/arithmetic/decimal.js";
import type { Arithmetic } from "../arithmetic/arithmetic.js";
import { decimalArithmetic } from "../arithmetic/decimal.js";
import { precisionLimits } from "../limits.js";
import { exactMoments, type Population } from "../population.js";

/** A model with so many digits that its matrices factorize as they would without rounding. */
export interface ExactRun {
  readonly arithmetic: Arithmetic<Decimal>;
  readonly moments: readonly Decimal[];
  readonly nodes: readonly Decimal[];
}

const guardDigits = 30;

/** `lostDigits` is log₁₀ cond₂ Γ. The cap is harmless: factors that it spoils are spoilt in every arithmetic on offer. */
export function exactRunOf(population: Population, lostDigits: number): ExactRun {
  const arithmetic = decimalArithmetic(Math.min(Math.ceil(lostDigits), precisionLimits.digits) + guardDigits);
  return {
    arithmetic,
    moments: exactMoments(population).map(arithmetic.round),
    nodes: population.values.map(arithmetic.round),
  };
}
