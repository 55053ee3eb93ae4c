import type { HermitianMatrix } from "./hermitian-matrix.js";

// How Householder's reduction lays out its memory for kernels/reduction.ts, in units of doubles.
// Everything is stored by pairs of columns, since a SIMD register holds two doubles. Each row of the lower triangle
// runs to the end of its 2×2 diagonal block.

/** The doubles that kernels/vectors.ts takes for each column: four vectors, with two parts each. */
export const vectorDoubles = 8;

/** Where the real part of entry j of the vector u lies. */
export function reflectorIndex(j: number): number {
  return 2 * vectorDoubles * (j >> 1) + 4 + (j & 1);
}

/** Where a row starts. Real rows are interleaved in pairs; a complex row is interleaved with its imaginary part. */
export function rowStart(row: number, isComplex: boolean): number {
  const pair = row >> 1;
  return isComplex ? 4 * (pair + 1) * (pair + (row & 1)) : 2 * pair * (pair + 1) + 2 * (row & 1);
}

/** The offset of column j in its row. The imaginary part, if there is one, lies two further on. */
function columnOffset(j: number): number {
  return 2 * j - (j & 1);
}

/** Stores `scale` times the matrix, taking the diagonal as real and all else from the lower triangle. */
export function packMatrix(
  { size, real, imaginary }: HermitianMatrix,
  scale: number,
  packed: Float64Array,
): void {
  for (let i = 0; i < size; i++) {
    const start = rowStart(i, imaginary !== undefined);
    for (let j = 0; j <= i; j++) packed[start + columnOffset(j)] = scale * real[i * size + j];
    if (imaginary) {
      for (let j = 0; j < i; j++) packed[start + columnOffset(j) + 2] = scale * imaginary[i * size + j];
    }
    if (i % 2 === 0) continue;
    const mirrored = rowStart(i - 1, imaginary !== undefined) + columnOffset(i);
    packed[mirrored] = scale * real[i * size + i - 1];
    if (imaginary) packed[mirrored + 2] = -scale * imaginary[i * size + i - 1];
  }
}

/** Makes row and column i those of a diagonal matrix, in a matrix that ends with them. */
export function packDiagonalRow(i: number, entry: number, isComplex: boolean, packed: Float64Array): void {
  const clear = (at: number) => {
    packed[at] = 0;
    if (isComplex) packed[at + 2] = 0;
  };
  const start = rowStart(i, isComplex);
  for (let j = 0; j <= i; j++) clear(start + columnOffset(j));
  if (i % 2 === 1) clear(rowStart(i - 1, isComplex) + columnOffset(i));
  packed[start + columnOffset(i)] = entry;
}
