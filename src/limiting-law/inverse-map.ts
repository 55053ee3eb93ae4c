import { doubleDouble } from "../arithmetic/double-double.js";
import { binaryExponent, timesPowerOfTwo, UNIT_ROUNDOFF } from "../arithmetic/float64.js";
import { multiprecision } from "../arithmetic/multiprecision.js";
import { InputError } from "../input/input-error.js";
import { limits } from "../input/limits.js";
import type { Model } from "../input/model.js";
import { countBelow, type Point } from "./point.js";
import { PreciseMap } from "./precise-map.js";

/** What rounding costs one term of z or z′, relative to its size. */
const TERM_ROUNDING = 4 * UNIT_ROUNDOFF;

/** z and its derivatives at one point, in float64. */
export interface Expansion {
  re: number;
  im: number;
  slopeRe: number;
  slopeIm: number;
  curvatureRe: number;
  curvatureIm: number;
  /** A bound on |z‴|/6. */
  twist: number;
  /** The distance to the nearest ρ. */
  clearance: number;
  /** About the rounding errors in z and in z′. */
  noise: number;
  slopeNoise: number;
}

/**
 * The Marčenko–Pastur equation z(w) = w(1 + Σ n_i ρ_i/(w − ρ_i)), with w = −1/m and n_i = c·c_i, in units
 * of 2^exponent. The terms with ρ_i > |w| are near −n_i, and may cancel the 1 entirely, as they do at c = 1.
 * So they are written −n_i + n_i w/(w − ρ_i), and the constants are summed exactly beforehand.
 */
export class InverseMap {
  readonly exponent: number;
  readonly values: number[];
  /** n_i. */
  readonly shares: number[];
  /** 1 − Σ_(i≥k) n_i at index k. */
  readonly deficits: number[];
  /** The same equation in double-double. */
  readonly precise: PreciseMap;

  constructor(private readonly model: Model) {
    checkRange(model);
    const { values, weights, ratio } = model;
    this.exponent = (binaryExponent(values[0]) + binaryExponent(values[values.length - 1])) >> 1;
    this.values = values.map((value) => timesPowerOfTwo(value, -this.exponent));
    this.shares = weights.map((weight) => ratio * weight);
    this.precise = new PreciseMap(this.values, model, doubleDouble);
    this.deficits = this.precise.deficits.map((deficit) => deficit.toNumber());
  }

  /** The same equation in 256 bits, for the rare point that lies within 1e-17 of an edge. */
  mostPrecise(): PreciseMap {
    return new PreciseMap(this.values, this.model, multiprecision(256));
  }

  expand(w: Point): Expansion {
    const { re, reLow, im } = w;
    const split = countBelow(this.values, w);
    let sum = this.deficits[split];
    let size = Math.abs(sum);
    let pull = 0;
    let slopeRe = sum;
    let slopeIm = 0;
    let slopeSize = size;
    let curvatureRe = 0;
    let curvatureIm = 0;
    let twist = 0;
    let nearest = Infinity;
    for (let i = 0; i < this.values.length; i++) {
      const value = this.values[i];
      const share = this.shares[i];
      const offset = re - value + reLow;
      const norm = offset * offset + im * im;
      const inverseRe = offset / norm;
      const inverseIm = -im / norm;
      // q = ρ/(w − ρ). The term is q below the split and 1 + q above; that of −z′ is q² or q² − 1.
      const qRe = value * inverseRe;
      const qIm = value * inverseIm;
      const term = i < split ? qRe : re * inverseRe - im * inverseIm;
      const squareRe = share * (qRe * qRe - qIm * qIm);
      const squareIm = 2 * share * qRe * qIm;
      const slopeTerm = i < split ? squareRe : share * (term * (qRe - 1) - qIm * qIm);
      sum += share * term;
      size += share * (Math.abs(term) + Math.abs(qIm));
      pull += (share * value) / norm;
      slopeRe -= slopeTerm;
      slopeIm -= squareIm;
      slopeSize += Math.abs(slopeTerm);
      curvatureRe += 2 * (squareRe * inverseRe - squareIm * inverseIm);
      curvatureIm += 2 * (squareRe * inverseIm + squareIm * inverseRe);
      twist += (share * (qRe * qRe + qIm * qIm)) / norm;
      nearest = Math.min(nearest, norm);
    }
    return {
      re: re * sum + im * im * pull,
      im: im * (sum - re * pull),
      slopeRe,
      slopeIm,
      curvatureRe,
      curvatureIm,
      twist,
      clearance: Math.sqrt(nearest),
      noise: TERM_ROUNDING * (Math.abs(re) + Math.abs(im)) * size,
      slopeNoise: TERM_ROUNDING * slopeSize,
    };
  }
}

function checkRange({ values, weights, ratio }: Model): void {
  const { lawSpread, lawShare } = limits;
  if (values[values.length - 1] / values[0] > lawSpread) {
    throw new InputError(`the largest value is limited to ${lawSpread} times the smallest: use the oracles`);
  }
  const index = weights.findIndex((weight) => ratio * weight < 1 / lawShare || ratio * weight > lawShare);
  if (index >= 0) {
    throw new InputError(
      `ratio·weights[${index}] must lie within a factor ${lawShare} of 1, got ${ratio * weights[index]}: ` +
        "use the oracles",
    );
  }
}
