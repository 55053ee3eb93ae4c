import { type Complex, conjugate, divide, multiply } from "../../src/arithmetic/complex.js";
import { hermitianEigenvalues } from "../../src/linear-algebra/hermitian-eigenvalues.js";

const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
const minus = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });
const zero: Complex = { re: 0, im: 0 };
const one: Complex = { re: 1, im: 0 };

/** The least eigenvalue of the Toeplitz matrix (t_{j−k}). */
function noiseFloor(moments: readonly Complex[]): number {
  const size = moments.length;
  const lowerTriangle = (part: keyof Complex) =>
    Float64Array.from(
      { length: size * size },
      (_, at) => moments[Math.floor(at / size) - (at % size)]?.[part] ?? 0,
    );
  return hermitianEigenvalues({ size, real: lowerTriangle("re"), imaginary: lowerTriangle("im") })[0];
}

/** The monic orthogonal polynomial of the highest degree, constant term first, by Szegő's recursion. */
function orthogonalPolynomial(moments: readonly Complex[]): Complex[] {
  let polynomial = [one];
  while (polynomial.length < moments.length) {
    const integral = (terms: Complex[]) => terms.map((term, k) => multiply(term, moments[k])).reduce(plus);
    const shifted = [zero, ...polynomial];
    const reversed = [...polynomial.map(conjugate).reverse(), zero];
    const reflection = divide(integral(shifted), integral(reversed));
    polynomial = shifted.map((term, k) => minus(term, multiply(reflection, reversed[k])));
  }
  return polynomial;
}

/** Weierstrass's simultaneous iteration, which from such a start settles in a few dozen rounds. */
function rootsOf(monic: readonly Complex[]): Complex[] {
  const roots = monic
    .slice(1)
    .map((_, k) => ({ re: 0.9 * Math.cos(2.4 * k + 1), im: 0.9 * Math.sin(2.4 * k + 1) }));
  for (let round = 0; round < 100; round++) {
    for (const [k, root] of roots.entries()) {
      const value = monic.reduceRight((sum, term) => plus(multiply(sum, root), term));
      const distances = roots.map((other, j) => (j === k ? one : minus(root, other)));
      roots[k] = minus(root, divide(value, distances.reduce(multiply)));
    }
  }
  return roots;
}

/**
 * Pisarenko's method: the angles, in (−π, π], of the L atoms that have the moments t₁…t_L. With t₀ lowered until
 * the Toeplitz matrix is singular, Carathéodory's theorem says that they exist and that their weights are positive.
 */
export function pisarenkoAngles(moments: readonly Complex[]): number[] {
  const singular = moments.with(0, { re: moments[0].re - noiseFloor(moments), im: 0 });
  return rootsOf(orthogonalPolynomial(singular)).map(({ re, im }) => Math.atan2(im, re));
}
