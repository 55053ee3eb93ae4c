import { UNIT_ROUNDOFF } from "../arithmetic/float64.js";

/** A Hermitian tridiagonal matrix. Its eigenvalues depend on the off-diagonal's squared moduli only. */
export interface Tridiagonal {
  readonly diagonal: Float64Array;
  /** `squares[i]` is |T(i, i+1)|². It is as long as `diagonal`, and its last entry is zero. */
  readonly squares: Float64Array;
}

const roundoffSquared = UNIT_ROUNDOFF ** 2;
/** Beside a norm near 1, an off-diagonal square this small moves no eigenvalue by more than 1e-60. */
const negligibleSquare = 1e-120;
/** Wilkinson's shift converges for every matrix, in under two sweeps an eigenvalue on average. */
const mostSweeps = 100;

/** The end of the unreduced block that starts at `first`. */
function blockEnd({ diagonal, squares }: Tridiagonal, first: number): number {
  let last = first;
  while (
    last + 1 < diagonal.length &&
    squares[last] > roundoffSquared * Math.abs(diagonal[last] * diagonal[last + 1]) + negligibleSquare
  ) {
    last++;
  }
  squares[last] = 0;
  return last;
}

/** The eigenvalue of the leading 2×2 block that lies nearer its first entry. */
function wilkinsonShift({ diagonal, squares }: Tridiagonal, first: number): number {
  const half = (diagonal[first + 1] - diagonal[first]) / 2;
  const radius = Math.sqrt(half * half + squares[first]);
  return diagonal[first] - squares[first] / (half < 0 ? half - radius : half + radius);
}

/** One shifted QL sweep in Pal, Walker and Kahan's form, which carries squared sines and needs no roots. */
function sweep(matrix: Tridiagonal, first: number, last: number): void {
  const { diagonal, squares } = matrix;
  const shift = wilkinsonShift(matrix, first);
  let cosineSquared = 1;
  let sineSquared = 0;
  let gamma = diagonal[last] - shift;
  let pivotSquared = gamma * gamma;
  for (let i = last - 1; i >= first; i--) {
    const square = squares[i];
    const radiusSquared = pivotSquared + square;
    squares[i + 1] = sineSquared * radiusSquared;
    const previousCosineSquared = cosineSquared;
    const previousGamma = gamma;
    cosineSquared = pivotSquared / radiusSquared;
    sineSquared = square / radiusSquared;
    const inverseCosineSquared = radiusSquared / pivotSquared;
    gamma = cosineSquared * (diagonal[i] - shift) - sineSquared * previousGamma;
    diagonal[i + 1] = previousGamma + (diagonal[i] - gamma);
    pivotSquared =
      pivotSquared > 1e-280 ? gamma * inverseCosineSquared * gamma : previousCosineSquared * square;
  }
  squares[first] = sineSquared * pivotSquared;
  diagonal[first] = gamma + shift;
}

/** The ascending eigenvalues of a matrix whose norm is near 1. It overwrites the matrix. */
export function tridiagonalEigenvalues(matrix: Tridiagonal): Float64Array {
  for (let first = 0; first < matrix.diagonal.length; first++) {
    for (let sweeps = 0, last = blockEnd(matrix, first); last > first; last = blockEnd(matrix, first)) {
      if (++sweeps > mostSweeps) throw new Error("The QL iteration did not converge.");
      sweep(matrix, first, last);
    }
  }
  return matrix.diagonal.sort();
}
