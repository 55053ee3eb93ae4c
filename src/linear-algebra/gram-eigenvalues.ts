import { hermitianEigenvalues } from "./hermitian-eigenvalues.js";
import type { HermitianMatrix } from "./hermitian-matrix.js";

/**
 * The eigenvalues of a Gram matrix over `divisor`, ascending, after as many zeros as make `dimension` in all.
 * A Gram matrix has no negative eigenvalue, so one that rounding made negative becomes zero.
 */
export function gramEigenvalues(gram: HermitianMatrix, divisor: number, dimension: number): Float64Array {
  const eigenvalues = new Float64Array(dimension);
  const computed = hermitianEigenvalues(gram).map((value) => Math.max(value, 0) / divisor);
  eigenvalues.set(computed, dimension - gram.size);
  return eigenvalues;
}
