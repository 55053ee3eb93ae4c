import { divide, multiply, power, type Rational, rational } from "../arithmetic/rational.js";
import type { IntegerModel } from "../input/integer-model.js";
import { derivative, valueAt } from "../polynomials/polynomial.js";
import { product, withRoots } from "../polynomials/products.js";
import { checkWork } from "./moment-series.js";

/**
 * How one estimate follows the moments, to first order: its error is factor·Σ coefficients[k − 1]·δγ_k over
 * k ≥ 1, with the moments in the model's unit. This is a row of an inverse Jacobian.
 */
export interface Influence {
  coefficients: bigint[];
  factor: Rational;
}

/** The moments γ̂₁…γ̂_order themselves. */
export function momentInfluences(model: IntegerModel, order: number): Influence[] {
  checkWork(model, order);
  return Array.from({ length: order }, (_, k) => ({
    coefficients: Array.from({ length: order }, (_, l) => (k === l ? 1n : 0n)),
    factor: power(model.unit, k + 1),
  }));
}

/** Lagrange's basis polynomial ℓ_i as basis/height. */
function lagrange({ multiples }: IntegerModel, i: number) {
  const basis = withRoots(multiples.filter((_, j) => j !== i));
  return { basis, height: valueAt(basis, multiples[i], 0) };
}

/** The weights, then the values: Hermite's (1 − 2ℓ_i′(ρ_i)(X − ρ_i))·ℓ_i² and (X − ρ_i)·ℓ_i²/c_i. */
export function jointInfluences(model: IntegerModel): Influence[] {
  checkWork(model, 2 * model.values.length - 1);
  const pairs = model.multiples.map((value, i) => {
    const { basis, height } = lagrange(model, i);
    const square = product(basis, basis);
    const slope = basis.length > 1 ? 2n * valueAt(derivative(basis), value, 0) : 0n;
    const weight = {
      coefficients: product(square, [height + slope * value, -slope]).slice(1),
      factor: rational(1n, height ** 3n),
    };
    const factor = divide(model.unit, multiply(model.weights[i], rational(height ** 2n)));
    return { weight, value: { coefficients: product(square, [-value, 1n]).slice(1), factor } };
  });
  return [...pairs.map((pair) => pair.weight), ...pairs.map((pair) => pair.value)];
}

/** The values under known weights: the integral of ℓ_i/c_i, times L! to keep it whole. */
export function knownInfluences(model: IntegerModel): Influence[] {
  checkWork(model, model.values.length);
  const factorial = model.multiples.reduce((total, _, k) => total * BigInt(k + 1), 1n);
  return model.weights.map((weight, i) => {
    const { basis, height } = lagrange(model, i);
    return {
      coefficients: basis.map((coefficient, k) => (coefficient * factorial) / BigInt(k + 1)),
      factor: divide(model.unit, multiply(weight, rational(height * factorial))),
    };
  });
}
