import { accumulate } from "../arithmetic/ball.js";
import { type Complex, divide } from "../arithmetic/complex.js";
import { doubleDouble } from "../arithmetic/double-double.js";
import { timesPowerOfTwo } from "../arithmetic/float64.js";
import { InputError } from "../input/input-error.js";
import { limits } from "../input/limits.js";
import { type ModelOptions, readModel } from "../input/model.js";
import { outOfRange } from "../input/numbers.js";
import { InverseMap } from "./inverse-map.js";
import { preimage } from "./preimage.js";

export interface StieltjesOptions extends ModelOptions {
  /** Non-zero points z. A real one stands for its limit from above. */
  points: readonly Complex[];
}

export interface StieltjesResult {
  status: "ok";
  /** ∫ dF(x)/(x − z) at each point, for the limiting law F with its atom. */
  transform: Complex[];
  /** The companion transform m(z) = c·transform − (1 − c)/z, which the paper works with. */
  companion: Complex[];
}

/** How far |z| may lie from the geometric middle of the values. */
const RANGE = 1e120;

/** The Stieltjes transform of the limiting law of the sample eigenvalues, to 12 digits of its modulus. */
export function stieltjes(options: StieltjesOptions): StieltjesResult {
  const model = readModel(options, limits.modelValues);
  const map = new InverseMap(model);
  if (!Array.isArray(options.points) || options.points.length === 0) {
    throw new InputError("points must be a non-empty array of {re, im}");
  }
  // As in the equation for w, weight that rounding has left over counts as lying at zero.
  const { of } = doubleDouble;
  const excess = accumulate(of(-1), 0, model.weights.length, (i) => of(model.weights[i])).toNumber();
  const result: StieltjesResult = { status: "ok", transform: [], companion: [] };
  for (const [index, point] of options.points.entries()) {
    const z = readPoint(point, index, map.exponent);
    const w = preimage(map, z.re, z.im);
    // The transform is −Σ c_i w/(w − ρ_i)/z, which unlike (m + (1 − c)/z)/c does not cancel at small c.
    const sum = { re: excess, im: 0 };
    for (const [i, weight] of model.weights.entries()) {
      const { re, im } = divide(w, { re: w.re - map.values[i] + w.reLow, im: w.im });
      sum.re -= weight * re;
      sum.im -= weight * im;
    }
    const unscale = (m: Complex) => {
      const [re, im] = [m.re, point.im < 0 ? -m.im : m.im].map((x) => timesPowerOfTwo(x, -map.exponent) + 0);
      if (!Number.isFinite(re + im)) throw outOfRange(`the transform at points[${index}]`);
      return { re, im };
    };
    result.transform.push(unscale(divide(sum, z)));
    result.companion.push(unscale(divide({ re: -1, im: 0 }, w)));
  }
  return result;
}

/** The point over 2^exponent, mirrored into the upper half-plane. */
function readPoint(point: Complex, index: number, exponent: number): Complex {
  if (!Number.isFinite(point?.re) || !Number.isFinite(point.im)) {
    throw new InputError(`points[${index}] must be {re, im} with two finite numbers`);
  }
  const re = timesPowerOfTwo(point.re, -exponent);
  const im = timesPowerOfTwo(Math.abs(point.im), -exponent);
  const size = Math.hypot(re, im);
  if (size < 1 / RANGE || size > RANGE) {
    throw new InputError(`points[${index}] must be non-zero, and within a factor ${RANGE} of the values`);
  }
  return { re, im };
}
