import { greatestCommonDivisor } from "../arithmetic/integer.js";
import { multiply, overCommonDenominator, type Rational, rational } from "../arithmetic/rational.js";
import { InputError } from "./input-error.js";
import { type Model, type ModelOptions, readModel } from "./model.js";

/** A model in whole numbers. The limiting law and the covariances are homogeneous in ρ, so they work on these. */
export interface IntegerModel extends Model {
  /** r_i = ρ_i / unit */
  multiples: bigint[];
  unit: Rational;
  /** k_i, with c·c_i = k_i / Q */
  shares: bigint[];
  /** Q */
  denominator: bigint;
}

/** The most distinct values that an oracle of the limiting law takes. */
const MAX_VALUES = 100;

export function readIntegerModel(options: ModelOptions, mostValues = MAX_VALUES): IntegerModel {
  const model = readModel(options);
  if (model.values.length > mostValues) {
    throw new InputError(`there are ${model.values.length} values; the limit is ${mostValues}`);
  }
  const values = overCommonDenominator(model.values);
  const divisor = values.numerators.reduce(greatestCommonDivisor);
  const shares = overCommonDenominator(model.weights.map((weight) => multiply(weight, model.ratio)));
  return {
    ...model,
    multiples: values.numerators.map((value) => value / divisor),
    unit: rational(divisor, values.denominator),
    shares: shares.numerators,
    denominator: shares.denominator,
  };
}
