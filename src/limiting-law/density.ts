import { timesPowerOfTwo } from "../arithmetic/float64.js";
import { limits } from "../input/limits.js";
import { type ModelOptions, readModel } from "../input/model.js";
import { checkPositiveList, type Numbers, outOfRange } from "../input/numbers.js";
import { InverseMap } from "./inverse-map.js";
import { preimage } from "./preimage.js";

export interface DensityOptions extends ModelOptions {
  /** Where the density is wanted. All are positive, in any order. */
  points: Numbers;
}

export interface DensityResult {
  status: "ok";
  /** f at each point, and exactly 0 off the support. Its area is 1 less the atom at zero. */
  density: number[];
}

/** In the units of `InverseMap`, every edge but an edge at zero lies well between these. */
const NEAR_ZERO = 1e-200;
const FAR_OUT = 1e100;

/** The density f(x) = Im m(x + i0)/(πc) of the limiting law of the sample eigenvalues, to 12 digits. */
export function density(options: DensityOptions): DensityResult {
  const model = readModel(options, limits.modelValues);
  checkPositiveList("points", options.points);
  const map = new InverseMap(model);
  const densities = Array.from(options.points, (point) => {
    const x = timesPowerOfTwo(point, -map.exponent);
    if (x > FAR_OUT) return 0;
    if (x < NEAR_ZERO) return map.deficits[0] === 0 ? inRange(hardEdge(map, point) / model.ratio, point) : 0;
    const { re, im } = preimage(map, x, 0);
    if (im === 0) return 0;
    const size = Math.hypot(re, im);
    return inRange(timesPowerOfTwo(im / size / size / (Math.PI * model.ratio), -map.exponent), point);
  });
  return { status: "ok", density: densities };
}

/** When c = 1, z(w) = −w² Σ n_i/ρ_i near zero, so c·f(x) = √(Σ n_i/(ρ_i x))/π. */
function hardEdge({ values, shares, exponent }: InverseMap, point: number): number {
  const half = exponent >> 1;
  const sum = values.reduce((total, value, i) => total + shares[i] / value, 0);
  return timesPowerOfTwo(
    Math.sqrt(timesPowerOfTwo(sum, 2 * half - exponent)) / Math.PI / Math.sqrt(point),
    -half,
  );
}

function inRange(height: number, point: number): number {
  if (height === 0 || height === Infinity) throw outOfRange(`the density at ${point}`);
  return height;
}
