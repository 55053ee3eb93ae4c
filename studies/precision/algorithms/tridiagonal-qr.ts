import type { Arithmetic } from "../arithmetic/arithmetic.js";

export interface Tridiagonal<Real> {
  readonly diagonal: Real[];
  /** Entry k joins rows k and k + 1. */
  readonly offDiagonal: Real[];
}

/** A symmetric tridiagonal matrix on its way to diagonal form, with the first row of the rotations so far. */
interface Reduction<Real> extends Tridiagonal<Real> {
  readonly firstRow: Real[];
}

/** The eigenvalues and the eigenvectors' first components, by implicit QR steps with Wilkinson's shift. */
export function diagonalize<Real>(
  arithmetic: Arithmetic<Real>,
  matrix: Tridiagonal<Real>,
): { eigenvalues: Real[]; firstComponents: Real[] } | undefined {
  const { add, multiply, absolute, less, constant, unitRoundoff } = arithmetic;
  const [diagonal, offDiagonal] = [[...matrix.diagonal], [...matrix.offDiagonal]];
  const firstRow = diagonal.map((_, k) => constant(k === 0 ? 1 : 0));
  const joined = (k: number) =>
    less(
      multiply(unitRoundoff, add(absolute(diagonal[k]), absolute(diagonal[k + 1]))),
      absolute(offDiagonal[k]),
    );
  let stepsLeft = 30 * diagonal.length;
  for (let last = diagonal.length - 1; last > 0; last--) {
    while (joined(last - 1)) {
      if (stepsLeft-- === 0) return undefined;
      let first = last - 1;
      while (first > 0 && joined(first - 1)) first--;
      qrStep(arithmetic, { diagonal, offDiagonal, firstRow }, first, last);
    }
  }
  return { eigenvalues: diagonal, firstComponents: firstRow };
}

/** √(x² + y²), without squaring either. */
function length<Real>(arithmetic: Arithmetic<Real>, x: Real, y: Real): Real {
  const { add, multiply, divide, squareRoot, absolute, less, constant } = arithmetic;
  const [short, long] = less(absolute(x), absolute(y)) ? [x, y] : [y, x];
  const ratio = divide(short, long);
  return multiply(absolute(long), squareRoot(add(constant(1), multiply(ratio, ratio))));
}

/** The eigenvalue of the 2×2 block that ends at `last` which is nearer to that diagonal entry. */
function wilkinsonShift<Real>(arithmetic: Arithmetic<Real>, matrix: Tridiagonal<Real>, last: number): Real {
  const { add, subtract, multiply, divide, less, constant } = arithmetic;
  const coupling = matrix.offDiagonal[last - 1];
  const half = divide(subtract(matrix.diagonal[last - 1], matrix.diagonal[last]), constant(2));
  const radius = length(arithmetic, half, coupling);
  const reach = less(half, constant(0)) ? subtract(half, radius) : add(half, radius);
  return subtract(matrix.diagonal[last], multiply(coupling, divide(coupling, reach)));
}

/** Chases the bulge of one shifted step from row `first` down to row `last`. */
function qrStep<Real>(arithmetic: Arithmetic<Real>, reduction: Reduction<Real>, first: number, last: number) {
  const { add, subtract, multiply, divide } = arithmetic;
  const { diagonal, offDiagonal, firstRow } = reduction;
  let lead = subtract(diagonal[first], wilkinsonShift(arithmetic, reduction, last));
  let bulge = offDiagonal[first];
  for (let k = first; k < last; k++) {
    const radius = length(arithmetic, lead, bulge);
    const [cosine, sine] = [divide(lead, radius), divide(bulge, radius)];
    if (k > first) offDiagonal[k - 1] = radius;
    const coupling = offDiagonal[k];
    const turn = add(
      multiply(subtract(diagonal[k + 1], diagonal[k]), sine),
      multiply(add(coupling, coupling), cosine),
    );
    const moved = multiply(sine, turn);
    diagonal[k] = add(diagonal[k], moved);
    diagonal[k + 1] = subtract(diagonal[k + 1], moved);
    lead = subtract(multiply(cosine, turn), coupling);
    offDiagonal[k] = lead;
    [firstRow[k], firstRow[k + 1]] = [
      add(multiply(cosine, firstRow[k]), multiply(sine, firstRow[k + 1])),
      subtract(multiply(cosine, firstRow[k + 1]), multiply(sine, firstRow[k])),
    ];
    if (k + 1 < last) {
      bulge = multiply(sine, offDiagonal[k + 1]);
      offDiagonal[k + 1] = multiply(cosine, offDiagonal[k + 1]);
    }
  }
}
