import type { Arithmetic, Ball } from "../arithmetic/ball.js";
import { DOUBLE_DOUBLE_ROUNDOFF, DoubleDouble } from "../arithmetic/double-double.js";
import {
  binaryExponent,
  productError,
  sumError,
  timesPowerOfTwo,
  UNDERFLOW_ALLOWANCE,
} from "../arithmetic/float64.js";
import { Multiprecision } from "../arithmetic/multiprecision.js";
import type { Numbers } from "../input/numbers.js";

/** Summing in blocks makes the error bound grow like BLOCK + N/BLOCK instead of N. */
const BLOCK = 1024;

/**
 * S_k = Σ (λ/2^exponent)^k at index k − 1, for k = 1…order, in whichever arithmetic is asked for.
 * The exact sums behind every multiprecision answer are formed once.
 */
export function powerSums(
  eigenvalues: Numbers,
  exponent: number,
  order: number,
): (arithmetic: Arithmetic) => Ball[] {
  let binades: Map<number, bigint[]> | undefined;
  return ({ name, bits, of }) => {
    let sums = Array.from({ length: order }, () => of(0));
    if (name === "double-double") {
      for (let from = 0; from < eigenvalues.length; from += BLOCK) {
        sums = blockSums(eigenvalues, from, exponent, order).map((sum, k) => sums[k].plus(sum));
      }
      return sums;
    }
    binades ??= exactSumsByBinade(eigenvalues, order);
    for (const [unit, exact] of binades) {
      sums = exact.map((sum, k) =>
        sums[k].plus(new Multiprecision(sum, 0n, (k + 1) * (unit - exponent), bits)),
      );
    }
    return sums;
  };
}

/** All terms are positive, so each product and each sum adds one roundoff to the relative error. */
function blockSums(eigenvalues: Numbers, from: number, exponent: number, order: number): Ball[] {
  const count = Math.min(BLOCK, eigenvalues.length - from);
  const highs: number[] = new Array(order).fill(0);
  const lows: number[] = new Array(order).fill(0);
  for (let i = from; i < from + count; i++) {
    const x = timesPowerOfTwo(eigenvalues[i], -exponent);
    let high = x;
    let low = 0;
    for (let k = 0; k < order && high > UNDERFLOW_ALLOWANCE; k++) {
      const sum = highs[k] + high;
      const rest = sumError(highs[k], high, sum) + (lows[k] + low);
      highs[k] = sum + rest;
      lows[k] = rest - (highs[k] - sum);
      const product = high * x;
      const tail = productError(high, x, product) + low * x;
      high = product + tail;
      low = tail - (high - product);
    }
  }
  const relativeError = (count + order) * (DOUBLE_DOUBLE_ROUNDOFF / 4);
  return highs.map((high, k) =>
    DoubleDouble.around(high, lows[k], relativeError * high + 2 * count * UNDERFLOW_ALLOWANCE),
  );
}

/** Sums of powers of the 53-bit significands, kept apart by exponent so that the integers stay short. */
function exactSumsByBinade(eigenvalues: Numbers, order: number): Map<number, bigint[]> {
  const binades = new Map<number, bigint[]>();
  for (let i = 0, run = 1; i < eigenvalues.length; i += run) {
    for (run = 1; i + run < eigenvalues.length && eigenvalues[i + run] === eigenvalues[i]; ) run++;
    if (eigenvalues[i] === 0) continue;
    const unit = binaryExponent(eigenvalues[i]) - 53;
    const sums = binades.get(unit) ?? new Array<bigint>(order).fill(0n);
    binades.set(unit, sums);
    const significand = BigInt(timesPowerOfTwo(eigenvalues[i], -unit));
    let power = BigInt(run);
    for (let k = 0; k < order; k++) {
      power *= significand;
      sums[k] += power;
    }
  }
  return binades;
}
