/** A Hermitian matrix in row-major order, `size`² entries a part. Without `imaginary` it is real symmetric. */
export interface HermitianMatrix {
  readonly size: number;
  readonly real: Float64Array;
  readonly imaginary?: Float64Array | undefined;
}

/** A row of numbers. Without `imaginary` it is real. */
export interface Row {
  readonly real: Float64Array;
  readonly imaginary?: Float64Array | undefined;
}

/** The largest order of a dense matrix. A complex one of this order takes 1.6 GB. */
export const largestSize = 10_000;

export function zeroMatrix(size: number, isComplex: boolean): HermitianMatrix {
  const real = new Float64Array(size * size);
  return { size, real, imaginary: isComplex ? new Float64Array(size * size) : undefined };
}
