import { ComplexDecimal } from "../arithmetic/complex-decimal.js";
import { toDecimal } from "../arithmetic/decimal.js";
import { riseUntilAgreed } from "../arithmetic/rise-until-agreed.js";
import { type ModelOptions, readModel } from "../input/model.js";
import { type DigitsOptions, type Provenance, readDigits } from "../input/options.js";
import { readSpectrum, type SpectrumOptions } from "../input/spectrum.js";
import { type Point, partOf, readPoints, toComplex } from "./points.js";

export interface WeightedResidualsOptions
  extends SpectrumOptions,
    Omit<ModelOptions, "ratio">,
    DigitsOptions {
  /** The points z_j, at most 100. */
  points: readonly Point[];
}

export interface WeightedResidualsResult extends Provenance<"decimal"> {
  status: "ok";
  /** w_j = −1/m̂(z_j). */
  images: Point<string>[];
  /** r_j = z_j − z(w_j). */
  residuals: Point<string>[];
}

/**
 * By how much a sample misses a model's Marčenko–Pastur equation z(w) = w + c Σ c_i ρ_i w/(w − ρ_i), straight
 * from the definitions. These are the residuals that `estimateWeighted` makes small.
 */
export function weightedResiduals(options: WeightedResidualsOptions): WeightedResidualsResult {
  const digits = readDigits(options);
  const { multiples, unit, dimension, samples } = readSpectrum(options);
  const model = readModel({ ...options, ratio: `${dimension}/${samples}` });
  const points = readPoints(options.points);
  const parts = riseUntilAgreed(digits, (Context) => {
    const real = (x: typeof unit) => new ComplexDecimal(toDecimal(Context, x));
    const eigenvalues = multiples.map((multiple) => real(unit).times(new Context(String(multiple))));
    return points.flatMap((point) => {
      const z = toComplex(Context, point);
      const zeros = z.reciprocal().times(multiples.length - samples);
      const sum = eigenvalues.reduce(
        (total, eigenvalue) => total.plus(eigenvalue.minus(z).reciprocal()),
        zeros,
      );
      const w = sum.reciprocal().times(-samples);
      const terms = model.values.map((value, i) =>
        [model.ratio, model.weights[i], value].reduce(
          (term, x) => term.times(real(x)),
          w.dividedBy(w.minus(real(value))),
        ),
      );
      const residual = terms.reduce((rest, term) => rest.minus(term), z.minus(w));
      const magnitude = [w, ...terms].reduce((total, term) => total.plus(term.size()), z.size());
      return [w.re, w.im, residual.re, residual.im].map((part) => partOf(part, magnitude));
    });
  });
  const pointsAt = (offset: number) =>
    points.map((_, j) => ({ re: parts[4 * j + offset], im: parts[4 * j + offset + 1] }));
  return {
    status: "ok",
    images: pointsAt(0),
    residuals: pointsAt(2),
    route: "decimal",
    proved: false,
    digits,
  };
}
