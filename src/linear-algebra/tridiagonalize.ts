import type { HermitianMatrix } from "./hermitian-matrix.js";
import { packMatrix, rowStart, vectorDoubles } from "./reduction-layout.js";
import type { Tridiagonal } from "./tridiagonal-eigenvalues.js";
import { openWorkspace } from "./workspace.js";

/** A tridiagonal matrix with the eigenvalues of `scale` times the matrix, by Householder's reflections. */
export function tridiagonalize(matrix: HermitianMatrix, scale: number): Tridiagonal {
  const { size } = matrix;
  const isComplex = matrix.imaginary !== undefined;
  const evenSize = size + (size % 2);
  const { kernels, arrays } = openWorkspace([
    rowStart(evenSize, isComplex),
    vectorDoubles * evenSize,
    size,
    size,
  ]);
  packMatrix(matrix, scale, arrays[0]);
  const [packed, vectors, diagonal, squares] = arrays.map((array) => array.byteOffset);
  for (let k = size - 1; k >= 0; k--) {
    kernels.reduceColumn(
      packed,
      packed + 8 * rowStart(k, isComplex),
      vectors,
      k,
      isComplex,
      diagonal,
      squares,
    );
  }
  return { diagonal: arrays[2].slice(), squares: arrays[3].slice() };
}
