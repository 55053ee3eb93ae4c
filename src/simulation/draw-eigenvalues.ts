import { InputError } from "../input/input-error.js";
import { GramAccumulator } from "../linear-algebra/gram.js";
import { gramEigenvalues } from "../linear-algebra/gram-eigenvalues.js";
import { type Row, zeroMatrix } from "../linear-algebra/hermitian-matrix.js";
import { addOuterProducts } from "../linear-algebra/outer-products.js";
import { checkDraw, type Draw, type DrawOptions } from "./draw-options.js";

export type { DrawOptions } from "./draw-options.js";

/** Rows of Bartlett's factor are drawn this many at a time. Small blocks carry few of the triangle's zeros. */
const blockRows = 64;

/**
 * Row `index` of R^½ T, where X = TQ with orthonormal rows in Q. By Bartlett's decomposition, the N × min(N, M)
 * factor T has independent entries: normal below the diagonal, and chi with M − index degrees a part on it.
 */
function bartlettRow({ field, deviations, samples, random }: Draw, index: number): Row {
  const length = Math.min(index + 1, samples);
  const deviation = deviations[index];
  const real = new Float64Array(length);
  const imaginary = field === "complex" ? new Float64Array(length) : undefined;
  for (let j = 0; j < Math.min(index, samples); j++) {
    real[j] = deviation * random.normal();
    if (imaginary) imaginary[j] = deviation * random.normal();
  }
  if (index < samples) {
    real[index] = deviation * Math.sqrt(random.chiSquare((imaginary ? 2 : 1) * (samples - index)));
  }
  return { real, imaginary };
}

/** The non-zero eigenvalues of A A* are those of A* A, the sum of the outer products of A's rows. */
function drawByBartlett(draw: Draw): Float64Array {
  const dimension = draw.deviations.length;
  const gram = zeroMatrix(Math.min(dimension, draw.samples), draw.field === "complex");
  for (let first = 0; first < dimension; first += blockRows) {
    const length = Math.min(blockRows, dimension - first);
    addOuterProducts(
      gram,
      Array.from({ length }, (_, offset) => bartlettRow(draw, first + offset)),
    );
  }
  return gramEigenvalues(gram, draw.samples, dimension);
}

function drawByObservations({ field, deviations, samples, random, drawPart }: Draw): Float64Array {
  const dimension = deviations.length;
  const gram = new GramAccumulator({ dimension, field });
  const parts = Array.from({ length: field === "complex" ? 2 : 1 }, () => new Float64Array(dimension));
  for (let sample = 0; sample < samples; sample++) {
    for (const part of parts) for (let i = 0; i < dimension; i++) part[i] = deviations[i] * drawPart(random);
    gram.push(parts[0], parts[1]);
  }
  return gram.eigenvalues();
}

/**
 * One draw of the eigenvalues of (1/M) R^½ X X* R^½, where R is diagonal and X has N×M independent entries.
 * Returns all N, ascending; when N > M, the first N − M are exactly zero. Equal options give equal results.
 */
export function drawEigenvalues(options: DrawOptions): Float64Array {
  const draw = checkDraw(options);
  const inUnits = draw.isGaussian ? drawByBartlett(draw) : drawByObservations(draw);
  const eigenvalues = inUnits.map((eigenvalue) => eigenvalue * draw.unit);
  if (eigenvalues.every(Number.isFinite)) return eigenvalues;
  throw new InputError("A sample eigenvalue is beyond 1.8e308, the largest double. Rescale the values.");
}
