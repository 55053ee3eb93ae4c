import { gramEigenvalues } from "../linear-algebra/gram-eigenvalues.js";
import { type Row, zeroMatrix } from "../linear-algebra/hermitian-matrix.js";
import { addOuterProducts, blockRows } from "../linear-algebra/outer-products.js";
import { type Draw, deviationsOf } from "./draw-options.js";

/**
 * A block of rows of R^½ T, where X = TQ with orthonormal rows in Q. By Bartlett's decomposition, the N × min(N, M)
 * factor T has independent entries: in row i, normal before the diagonal and chi, with M − i degrees a part, on it.
 */
function bartlettRows({ field, samples, random }: Draw, deviations: Float64Array, first: number): Row[] {
  const parts = field === "complex" ? 2 : 1;
  const lengths: number[] = [];
  for (let i = first; i < Math.min(first + blockRows, deviations.length); i++)
    lengths.push(Math.min(i + 1, samples));
  const entries = new Float64Array(parts * lengths.reduce((sum, length) => sum + length));
  let end = 0;
  return lengths.map((length, offset) => {
    const i = first + offset;
    const start = end;
    end += parts * length;
    random.fillNormal(entries.subarray(start, end), deviations[i]);
    if (i < samples) {
      entries[end - 1] = 0;
      entries[start + i] = deviations[i] * Math.sqrt(random.chiSquare(parts * (samples - i)));
    }
    const real = entries.subarray(start, start + length);
    return { real, imaginary: parts === 2 ? entries.subarray(start + length, end) : undefined };
  });
}

/** Gaussian data. The non-zero eigenvalues of A A* are those of A* A, the sum of the outer products of A's rows. */
export function drawByBartlett(draw: Draw): Float64Array {
  const { dimension } = draw;
  const deviations = deviationsOf(draw);
  const gram = zeroMatrix(Math.min(dimension, draw.samples), draw.field === "complex");
  for (let first = 0; first < dimension; first += blockRows)
    addOuterProducts(gram, bartlettRows(draw, deviations, first));
  return gramEigenvalues(gram, draw.samples, dimension);
}
