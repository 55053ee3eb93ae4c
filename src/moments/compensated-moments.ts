import { DOUBLE_DOUBLE_ROUNDOFF } from "../arithmetic/double-double.js";
import {
  BOUND_SLACK,
  productError,
  sumError,
  timesPowerOfTwo,
  UNIT_ROUNDOFF,
} from "../arithmetic/float64.js";
import type { Numbers } from "../input/numbers.js";
import type { SampleSpectrum } from "../input/spectrum.js";

/** The first tier takes L ≤ 6: beyond that its bound would hardly ever accept an answer. */
export const COMPENSATED_MOMENTS = 12;

/** Numbers high[k] + low[k], each within error[k] of the truth. The first tier reuses its few of these. */
export class CompensatedSeries {
  readonly high = new Float64Array(COMPENSATED_MOMENTS);
  readonly low = new Float64Array(COMPENSATED_MOMENTS);
  readonly error = new Float64Array(COMPENSATED_MOMENTS);
}

/** Rounds a number below 2²⁵ to a multiple of 2⁻²⁶. */
const toGrid = (x: number) => x + 3 * (1 << 25) - 3 * (1 << 25);
/** What one rounding costs a number no larger than half a step of that grid. */
const TAIL_ROUNDOFF = UNIT_ROUNDOFF / (1 << 27);
/** Below this relative error in each factor, that of a product is their sum, within the slack. */
const FIRST_ORDER = 1e-10;
/** The tails are emptied this often, so that their sums stay small. */
const BLOCK = 256;
/** Up to this many multiples of 2⁻²⁶ add exactly. */
export const MOST_COMPENSATED_TERMS = 1 << 26;

const series = new CompensatedSeries();
const power = new CompensatedSeries();
const majorant = new Float64Array(COMPENSATED_MOMENTS);

/**
 * Writes c·γ̂₀…c·γ̂_order of the eigenvalues over 2^exponent, which must be at most 1, to `moments`.
 * They are good to about 20 digits: plain float64 loses the twelfth digit of the estimate already here.
 */
export function compensatedMoments(
  { eigenvalues, samples }: SampleSpectrum,
  exponent: number,
  order: number,
  moments: CompensatedSeries,
): void {
  const { high, low } = series;
  const count = eigenvalues.length;
  gridPowerSums(eigenvalues, timesPowerOfTwo(1, -exponent), order);
  // The k-th tail is under 2k half steps. Forming it costs under k(2k + 6) roundoffs, and adding it k a term.
  let relativeError = 0;
  for (let k = 1; k <= order; k++) {
    const error = count * TAIL_ROUNDOFF * k * (Math.min(count, BLOCK) + 2 * k + 10);
    relativeError = Math.max(relativeError, error / Math.abs(high[k] + low[k]));
    divide(series, k, high[k], low[k], samples);
  }
  divide(moments, 0, count, 0, samples);
  moments.error[0] = DOUBLE_DOUBLE_ROUNDOFF * moments.high[0];
  freeCumulants(order, moments);
  // κ_k is a polynomial of degree k in the a_j, and its terms sum in magnitude to at most majorant[k].
  const perFactor = relativeError < FIRST_ORDER ? BOUND_SLACK * relativeError : Infinity;
  for (let k = 1; k <= order; k++) {
    moments.error[k] = k * (perFactor + 4 * k * k * DOUBLE_DOUBLE_ROUNDOFF) * majorant[k];
  }
}

/**
 * S_k = Σ (scale·λ)^k, into `series`. Each power is a head on the grid plus a tiny tail. Heads multiply and
 * add without error, so this gains 26 bits on float64 for half the work of double-double.
 */
function gridPowerSums(eigenvalues: Numbers, scale: number, order: number): void {
  const { high: heads, low: tails } = series;
  for (let k = 1; k <= order; k++) heads[k] = tails[k] = 0;
  for (let from = 0; from < eigenvalues.length; from += BLOCK) {
    const to = Math.min(from + BLOCK, eigenvalues.length);
    // Two eigenvalues at a time, so that their chains of products overlap.
    for (let i = from; i < to; i += 2) {
      const x = eigenvalues[i] * scale;
      const y = i + 1 < to ? eigenvalues[i + 1] * scale : 0;
      const xHead = toGrid(x);
      const yHead = toGrid(y);
      const xTail = x - xHead;
      const yTail = y - yHead;
      let xPower = xHead;
      let yPower = yHead;
      let xRest = xTail;
      let yRest = yTail;
      heads[1] += xPower + yPower;
      tails[1] += xRest + yRest;
      for (let k = 2; k <= order; k++) {
        const xProduct = xPower * xHead;
        const yProduct = yPower * yHead;
        const xCross = xPower * xTail + xRest * x;
        const yCross = yPower * yTail + yRest * y;
        xPower = toGrid(xProduct);
        yPower = toGrid(yProduct);
        xRest = xProduct - xPower + xCross;
        yRest = yProduct - yPower + yCross;
        heads[k] += xPower + yPower;
        tails[k] += xRest + yRest;
      }
    }
    for (let k = 1; k <= order; k++) {
      const carry = toGrid(tails[k]);
      heads[k] += carry;
      tails[k] -= carry;
    }
  }
}

/** target[k] = (a + b)/divisor. */
function divide(target: CompensatedSeries, k: number, a: number, b: number, divisor: number): void {
  const sum = a + b;
  const quotient = sum / divisor;
  const product = quotient * divisor;
  target.high[k] = quotient;
  target.low[k] = (sum - product - productError(quotient, divisor, product) + sumError(a, b, sum)) / divisor;
}

/** a_n = Σ_s κ_s [u^(n−s)] A^s solved for κ, with A in `series` and its powers in `power`. */
function freeCumulants(order: number, cumulants: CompensatedSeries): void {
  for (let n = 1; n <= order; n++) {
    cumulants.high[n] = power.high[n] = majorant[n] = series.high[n];
    cumulants.low[n] = power.low[n] = series.low[n];
  }
  power.high[0] = 1;
  for (let s = 1; s < order; s++) {
    for (let n = s + 1; n <= order; n++) {
      addProduct(cumulants, n, -1, cumulants, s, power, n - s);
      majorant[n] += majorant[s] * power.high[n - s];
    }
    for (let n = order - s - 1; n > 0; n--) {
      for (let j = 0; j < n; j++) addProduct(power, n, 1, power, j, series, n - j);
    }
  }
}

/** target[n] += sign·a[i]·b[j], in double-double. */
function addProduct(
  target: CompensatedSeries,
  n: number,
  sign: number,
  a: CompensatedSeries,
  i: number,
  b: CompensatedSeries,
  j: number,
): void {
  const left = sign * a.high[i];
  const right = b.high[j];
  const product = left * right;
  const tail = productError(left, right, product) + (left * b.low[j] + sign * a.low[i] * right);
  const sum = target.high[n] + product;
  const rest = sumError(target.high[n], product, sum) + (target.low[n] + tail);
  target.high[n] = sum + rest;
  target.low[n] = sumError(sum, rest, sum + rest);
}
