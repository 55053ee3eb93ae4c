import { sumOf } from "../arithmetic/integer.js";
import { printRational } from "../arithmetic/print.js";
import { divide, multiply, power, rational } from "../arithmetic/rational.js";
import { readIntegerModel } from "../input/integer-model.js";
import type { ModelOptions } from "../input/model.js";
import { readCount } from "../input/number.js";
import { type DigitsOptions, type Provenance, readDigits } from "../input/options.js";
import { checkWork, MAX_COVARIANCE_ORDER } from "./moment-series.js";

export interface MomentBiasOptions extends ModelOptions, DigitsOptions {
  /** K, the highest order, from 1 to 64. */
  order: number;
}

export interface MomentBiasResult extends Provenance<"exact"> {
  status: "ok";
  /** The limiting mean of M(γ̂_k − γ_k) for k = 1…K. */
  bias: string[];
}

/**
 * The bias of the moment estimates for real Gaussian data; complex data have none. It is
 * −(k/2c) [u^k] log(1 − G) for G = c Σ (n − 1) γ_n uⁿ, and P = −u ∂_u log(1 − G) obeys P = u G′ + G·P.
 */
export function momentBias(options: MomentBiasOptions): MomentBiasResult {
  const digits = readDigits(options);
  const model = readIntegerModel(options);
  const order = readCount(options.order, "order", MAX_COVARIANCE_ORDER);
  checkWork(model, order);
  const { multiples, shares, denominator, unit, ratio } = model;
  // The coefficients of uⁿ stand at index n − 1, times Qⁿ to keep them whole.
  const g = Array.from({ length: order }, (_, j) => {
    const moment = sumOf(multiples.map((value, i) => shares[i] * value ** BigInt(j + 1)));
    return BigInt(j) * moment * denominator ** BigInt(j);
  });
  const p: bigint[] = [];
  for (const [j, term] of g.entries())
    p.push(BigInt(j + 1) * term + sumOf(p.map((x, i) => x * g[j - 1 - i])));
  const step = divide(unit, rational(denominator));
  const bias = p.map((x, j) =>
    printRational(divide(multiply(rational(x, 2n), power(step, j + 1)), ratio), digits),
  );
  return { status: "ok", bias, route: "exact", proved: true, digits };
}
