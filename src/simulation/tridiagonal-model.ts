import { DeflatingMatrix } from "../linear-algebra/deflating-matrix.js";
import { tridiagonalEigenvalues } from "../linear-algebra/tridiagonal-eigenvalues.js";
import type { Draw } from "./draw-options.js";

// Lanczos's process on X*RX, with the Gaussian X drawn only where the process looks at it. The law is exact.
//
// Take any unit vector p₀, and let the Lanczos vector v_t be X*p_t made orthogonal to the earlier ones. What has not
// been looked at is still Gaussian, so as in Bartlett's decomposition
//
//     x_t = X v_t = χ_t p_t + g_t,
//
// where χ_t has M − t degrees of freedom a part and g_t is Gaussian and orthogonal to p₀…p_t. Let y_t be the part of
// R x_t orthogonal to those too, and p_{t+1} its direction. The tridiagonal matrix then has x_t* R x_t on its diagonal
// and |y_t| χ_{t+1} beside it. For R = I this is Dumitriu and Edelman's Laguerre model.
//
// Within the untouched part of an eigenspace of R, only the length of g_t matters. So each eigenspace brings in one
// coordinate a step, and with few distinct values the dense matrix stays well under N×N.

/** Gaussian data with N ≤ M. */
export function drawByTridiagonalModel({ field, blocks, dimension, samples, random }: Draw): Float64Array {
  const parts = field === "complex" ? 2 : 1;
  const untouched = blocks.map(({ count }) => count);
  const capacity = dimension + 1 - untouched.reduce((most, count) => Math.max(most, count));
  const population = new DeflatingMatrix(capacity, parts === 2);
  population.append(blocks[0].variance, 1);
  untouched[0]--;
  const diagonal = new Float64Array(dimension);
  const squares = new Float64Array(dimension);
  for (let step = 0; step < dimension; step++) {
    const chiSquare = random.chiSquare(parts * (samples - step));
    const x = population.factor();
    random.fillNormal(x);
    x[x.length - 1] = 0;
    x[x.length - parts] = Math.sqrt(chiSquare);
    const { squaredLength, quadraticForm } = population.deflate();
    if (step > 0) squares[step - 1] = (squaredLength * chiSquare) / (samples * samples);
    diagonal[step] = quadraticForm / samples;
    for (let block = 0; block < blocks.length; block++) {
      if (untouched[block] === 0) continue;
      const { variance } = blocks[block];
      const square = random.chiSquare(parts * untouched[block]--);
      population.append(variance, variance * Math.sqrt(square));
      diagonal[step] += (variance * square) / samples;
    }
  }
  return tridiagonalEigenvalues({ diagonal, squares }).map((eigenvalue) => Math.max(eigenvalue, 0));
}
