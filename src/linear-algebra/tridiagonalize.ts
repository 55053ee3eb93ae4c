import type { HermitianMatrix } from "./hermitian-matrix.js";
import { columnOffset, packMatrix, rowStart, vectorIndex, vectorOffsets } from "./reduction-layout.js";
import type { Tridiagonal } from "./tridiagonal-eigenvalues.js";
import { openWorkspace } from "./workspace.js";

// Step k reflects the leading k×k block in a vector u, chosen so that column k keeps one entry above the diagonal.
// That subtracts v w* + w v* from the block, where v = u and w comes from p = A u. The subtraction is put off until
// the next step's product, so that each step passes over the matrix only once.

const { v, w, u, p, imaginary } = vectorOffsets;

/** Beside a norm near 1, a column with a smaller squared length counts as zero. */
const negligibleSquare = 1e-200;

/** Puts entries 0…k of column k in u, with the pending subtraction applied. They are row k's conjugates. */
function loadColumn(packed: Float64Array, vectors: Float64Array, k: number, isComplex: boolean): void {
  const start = rowStart(k, isComplex);
  const own = vectorIndex(k);
  const vRe = vectors[own + v];
  const vIm = vectors[own + v + imaginary];
  const wRe = vectors[own + w];
  const wIm = vectors[own + w + imaginary];
  for (let j = 0; j <= k; j++) {
    const re = vectorIndex(j);
    const im = re + imaginary;
    const entry = start + columnOffset(j);
    vectors[re + u] =
      packed[entry] -
      (vectors[re + v] * wRe + vectors[im + v] * wIm + (vectors[re + w] * vRe + vectors[im + w] * vIm));
    if (!isComplex) continue;
    vectors[im + u] =
      -packed[entry + 2] -
      (vectors[im + v] * wRe - vectors[re + v] * wIm + (vectors[im + w] * vRe - vectors[re + w] * vIm));
  }
}

/** The real part of the inner product of the first `length` entries of two vectors. */
function innerProduct(vectors: Float64Array, left: number, right: number, length: number): number {
  let sum = 0;
  for (let j = 0; j < length; j++) {
    const re = vectorIndex(j);
    const im = re + imaginary;
    sum += vectors[re + left] * vectors[re + right] + vectors[im + left] * vectors[im + right];
  }
  return sum;
}

/** Turns the column in u into its reflector, by adding its length to its last entry in phase. Returns 2/|u|². */
function formReflector(vectors: Float64Array, k: number, square: number): number {
  if (square < negligibleSquare) return 0;
  const norm = Math.sqrt(square);
  const re = vectorIndex(k - 1) + u;
  const im = re + imaginary;
  const modulus = Math.sqrt(vectors[re] ** 2 + vectors[im] ** 2);
  const hasPhase = modulus > norm * Number.EPSILON ** 2;
  vectors[re] += hasPhase ? (vectors[re] / modulus) * norm : norm;
  vectors[im] += hasPhase ? (vectors[im] / modulus) * norm : 0;
  return 1 / (norm * (norm + modulus));
}

/** Sets v = u and w = τ (p − (τ/2)(u*p) u) for the next pass, and clears p. */
function queueSubtraction(vectors: Float64Array, k: number, factor: number): void {
  const projection = (factor * innerProduct(vectors, u, p, k)) / 2;
  for (let j = 0; j < k; j++) {
    for (let at = vectorIndex(j), part = 0; part < 2; part++, at += imaginary) {
      vectors[at + v] = vectors[at + u];
      vectors[at + w] = factor * (vectors[at + p] - projection * vectors[at + u]);
      vectors[at + p] = 0;
    }
  }
}

/** A tridiagonal matrix with the eigenvalues of `scale` times the matrix, by Householder's reflections. */
export function tridiagonalize(matrix: HermitianMatrix, scale: number): Tridiagonal {
  const { size } = matrix;
  const isComplex = matrix.imaginary !== undefined;
  const evenSize = size + (size % 2);
  const { kernels, arrays } = openWorkspace([rowStart(evenSize, isComplex), vectorIndex(evenSize)]);
  const [packed, vectors] = arrays;
  const updateAndMultiply = isComplex ? kernels.updateAndMultiplyComplex : kernels.updateAndMultiplyReal;
  packMatrix(matrix, scale, packed);
  const diagonal = new Float64Array(size);
  const squares = new Float64Array(size);
  for (let k = size - 1; k >= 0; k--) {
    loadColumn(packed, vectors, k, isComplex);
    const own = vectorIndex(k) + u;
    diagonal[k] = vectors[own];
    if (k === 0) break;
    // The kernel works on pairs, so for odd k it also sees entry k, which must not count.
    vectors[own] = vectors[own + imaginary] = 0;
    squares[k - 1] = innerProduct(vectors, u, u, k);
    const factor = formReflector(vectors, k, squares[k - 1]);
    updateAndMultiply(packed.byteOffset, vectors.byteOffset, k);
    queueSubtraction(vectors, k, factor);
  }
  return { diagonal, squares };
}
