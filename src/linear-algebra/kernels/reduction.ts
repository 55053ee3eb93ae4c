// AssemblyScript. Householder's reduction to tridiagonal form; reduction-layout.ts describes the memory.
//
// Step k reflects the leading k×k block in a vector u, chosen so that column k keeps one entry above the diagonal.
// The subtraction that this takes is put off until the next step's product, so that each step passes over the
// matrix only once.
import { differenceOfProducts, sumOfProducts } from "./lanes";
import { formReflector, innerProduct, queueSubtraction } from "./reflection";
import { updateAndMultiply } from "./update-and-multiply";
import { endOfPairs, entryAddress, IMAGINARY, PAIR, U, V, W } from "./vectors";

/** Puts column k in u, with the pending subtraction applied. Its entries are the conjugates of row k's. */
function loadColumn(row: usize, vectors: usize, own: usize, isComplex: bool): void {
  const vRe = v128.load64_splat(own, V);
  const wRe = v128.load64_splat(own, W);
  const vIm = v128.load64_splat(own, V + IMAGINARY);
  const wIm = v128.load64_splat(own, W + IMAGINARY);
  for (let at = vectors; at <= own; at += PAIR, row += 32) {
    let x = v128.load(at, V);
    let y = v128.load(at, V + IMAGINARY);
    let re = sumOfProducts(x, wRe, y, wIm);
    let im = differenceOfProducts(x, wIm, y, wRe);
    x = v128.load(at, W);
    y = v128.load(at, W + IMAGINARY);
    re = f64x2.add(re, sumOfProducts(x, vRe, y, vIm));
    im = f64x2.add(im, differenceOfProducts(x, vIm, y, vRe));
    v128.store(at, f64x2.sub(v128.load(row), re), U);
    if (isComplex) v128.store(at, f64x2.sub(im, v128.load(row, 16)), U + IMAGINARY);
  }
}

/** Step k, where `row` is the address of row k. Stores the diagonal's entry k and the squared entry above it. */
export function reduceColumn(
  matrix: usize,
  row: usize,
  vectors: usize,
  k: usize,
  isComplex: bool,
  diagonal: usize,
  squares: usize,
): void {
  const own = entryAddress(vectors, k);
  loadColumn(row, vectors, own, isComplex);
  store<f64>(diagonal + 8 * k, load<f64>(own, U));
  if (k === 0) return;
  // Loops run over pairs, so for odd k they also see entry k, which must not count.
  store<f64>(own, 0, U);
  store<f64>(own, 0, U + IMAGINARY);
  const end = endOfPairs(vectors, k);
  const square = innerProduct(vectors, end, U);
  store<f64>(squares + 8 * (k - 1), square);
  const factor = formReflector(entryAddress(vectors, k - 1), square);
  updateAndMultiply(matrix, vectors, k, isComplex, true);
  queueSubtraction(vectors, end, factor);
}
