import { InputError } from "../input/input-error.js";
import { type HermitianMatrix, largestSize } from "./hermitian-matrix.js";
import { tridiagonalEigenvalues } from "./tridiagonal-eigenvalues.js";
import { tridiagonalize } from "./tridiagonalize.js";

function checkShape({ size, real, imaginary }: HermitianMatrix): void {
  if (!Number.isInteger(size) || size < 0 || size > largestSize) {
    throw new InputError(`A matrix may have up to ${largestSize} rows, but this one has ${size}.`);
  }
  for (const part of [real, imaginary ?? real]) {
    if (part.length !== size * size) {
      throw new InputError(`A matrix of ${size} rows needs ${size * size} entries, but has ${part.length}.`);
    }
  }
}

/** The largest size of an entry in the lower triangle, or NaN if one is NaN. */
function largestEntry(part: Float64Array, size: number): number {
  let largest = 0;
  for (let i = 0; i < size; i++) {
    for (let at = i * size, end = at + i; at <= end; at++) {
      const entry = Math.abs(part[at]);
      if (entry > largest || Number.isNaN(entry)) largest = entry;
    }
  }
  return largest;
}

/**
 * The ascending eigenvalues of a Hermitian matrix, each within a small multiple of ε‖A‖. It reads the lower
 * triangle only and leaves the matrix as it is. An exact scaling by a power of two keeps every square in range.
 */
export function hermitianEigenvalues(matrix: HermitianMatrix): Float64Array {
  checkShape(matrix);
  const { size, real, imaginary } = matrix;
  const largest = Math.max(largestEntry(real, size), imaginary ? largestEntry(imaginary, size) : 0);
  if (!Number.isFinite(largest)) throw new InputError("The matrix has an entry that is not a finite number.");
  const scale = 2 ** -Math.max(-1022, Math.min(1022, Math.round(Math.log2(largest))));
  const eigenvalues = tridiagonalEigenvalues(tridiagonalize(matrix, scale)).map((value) => value / scale);
  if (eigenvalues.every(Number.isFinite)) return eigenvalues;
  throw new InputError("The matrix has an eigenvalue beyond 1.8e308, the largest double. Rescale it.");
}
