// AssemblyScript. One step of deflating-matrix.ts, which says what it computes. The vector y is kept in u.
import { formReflector, innerProduct, queueSubtraction } from "./reflection";
import { updateAndMultiply } from "./update-and-multiply";
import { endOfPairs, entryAddress, IMAGINARY, P, U } from "./vectors";

/** A complex x has each entry's two parts side by side. */
function loadFactor(x: usize, vectors: usize, size: usize, isComplex: bool): void {
  for (let j: usize = 0; j < size; j++, x += isComplex ? 16 : 8) {
    const entry = entryAddress(vectors, j);
    store<f64>(entry, load<f64>(x), U);
    if (isComplex) store<f64>(entry, load<f64>(x, 8), U + IMAGINARY);
  }
}

/** Moves the first `length` entries of p to u, and clears the rest of both. */
function keepProduct(vectors: usize, end: usize, length: usize): void {
  for (let at = vectors; at < end; at += IMAGINARY) {
    v128.store(at, v128.load(at, P), U);
    v128.store(at, f64x2.splat(0), P);
  }
  for (let at = entryAddress(vectors, length); at < end; at = entryAddress(vectors, ++length)) {
    store<f64>(at, 0, U);
    store<f64>(at, 0, U + IMAGINARY);
  }
}

/** Stores |y|² and then x*Ax at `results`. */
export function deflate(
  matrix: usize,
  vectors: usize,
  size: usize,
  isComplex: bool,
  x: usize,
  results: usize,
): void {
  const end = endOfPairs(vectors, size);
  const square = innerProduct(vectors, end, U);
  const factor = formReflector(entryAddress(vectors, size - 1), square);
  updateAndMultiply(matrix, vectors, size, isComplex, false);
  queueSubtraction(vectors, end, factor);
  loadFactor(x, vectors, size, isComplex);
  updateAndMultiply(matrix, vectors, size, isComplex, true);
  store<f64>(results, square);
  store<f64>(results, innerProduct(vectors, end, P), 8);
  keepProduct(vectors, end, size - 1);
}
