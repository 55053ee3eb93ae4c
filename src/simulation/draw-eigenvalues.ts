import { InputError } from "../input/input-error.js";
import { GramAccumulator } from "../linear-algebra/gram.js";
import { drawByBartlett } from "./bartlett.js";
import { checkDraw, type Draw, type DrawOptions, deviationsOf } from "./draw-options.js";
import { drawByTridiagonalModel } from "./tridiagonal-model.js";

export type { DrawOptions } from "./draw-options.js";

function drawByObservations(draw: Draw): Float64Array {
  const { field, dimension, samples, random, drawPart } = draw;
  const deviations = deviationsOf(draw);
  const gram = new GramAccumulator({ dimension, field });
  const parts = Array.from({ length: field === "complex" ? 2 : 1 }, () => new Float64Array(dimension));
  for (let sample = 0; sample < samples; sample++) {
    for (const part of parts) for (let i = 0; i < dimension; i++) part[i] = deviations[i] * drawPart(random);
    gram.push(parts[0], parts[1]);
  }
  return gram.eigenvalues();
}

/** The tridiagonal model is the faster up to N = M. Beyond that, Bartlett's factor needs only an M×M matrix. */
function drawInUnits(draw: Draw): Float64Array {
  if (!draw.isGaussian) return drawByObservations(draw);
  return draw.dimension <= draw.samples ? drawByTridiagonalModel(draw) : drawByBartlett(draw);
}

/**
 * One draw of the eigenvalues of (1/M) R^½ X X* R^½, where R is diagonal and X has N×M independent entries.
 * Returns all N, ascending; when N > M, the first N − M are exactly zero. Equal options give equal results.
 */
export function drawEigenvalues(options: DrawOptions): Float64Array {
  const draw = checkDraw(options);
  const eigenvalues = drawInUnits(draw).map((eigenvalue) => eigenvalue * draw.unit);
  if (eigenvalues.every(Number.isFinite)) return eigenvalues;
  throw new InputError("A sample eigenvalue is beyond 1.8e308, the largest double. Rescale the values.");
}
