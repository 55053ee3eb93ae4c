import { InputError } from "../input/input-error.js";
import { GramAccumulator } from "../linear-algebra/gram.js";
import { gramEigenvalues } from "../linear-algebra/gram-eigenvalues.js";
import { type Row, zeroMatrix } from "../linear-algebra/hermitian-matrix.js";
import { addOuterProducts, blockRows } from "../linear-algebra/outer-products.js";
import { checkDraw, type Draw, type DrawOptions } from "./draw-options.js";

export type { DrawOptions } from "./draw-options.js";

/**
 * A block of rows of R^½ T, where X = TQ with orthonormal rows in Q. By Bartlett's decomposition, the N × min(N, M)
 * factor T has independent entries: in row i, normal before the diagonal and chi, with M − i degrees a part, on it.
 */
function bartlettRows({ field, deviations, samples, random }: Draw, first: number): Row[] {
  const parts = field === "complex" ? 2 : 1;
  const lengths: number[] = [];
  for (let i = first; i < Math.min(first + blockRows, deviations.length); i++)
    lengths.push(Math.min(i + 1, samples));
  const entries = new Float64Array(parts * lengths.reduce((sum, length) => sum + length));
  random.fillNormal(entries);
  let end = 0;
  return lengths.map((length, offset) => {
    const i = first + offset;
    const start = end;
    end += parts * length;
    if (i < samples) {
      entries[end - 1] = 0;
      entries[start + i] = Math.sqrt(random.chiSquare(parts * (samples - i)));
    }
    for (let at = start; at < end; at++) entries[at] *= deviations[i];
    const real = entries.subarray(start, start + length);
    return { real, imaginary: parts === 2 ? entries.subarray(start + length, end) : undefined };
  });
}

/** The non-zero eigenvalues of A A* are those of A* A, the sum of the outer products of A's rows. */
function drawByBartlett(draw: Draw): Float64Array {
  const dimension = draw.deviations.length;
  const gram = zeroMatrix(Math.min(dimension, draw.samples), draw.field === "complex");
  for (let first = 0; first < dimension; first += blockRows)
    addOuterProducts(gram, bartlettRows(draw, first));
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
