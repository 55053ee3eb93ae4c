import type { Arithmetic } from "../arithmetic/arithmetic.js";

/**
 * The roots of a monic polynomial, given from its constant term up, or undefined if they are not all real.
 * Laguerre's method from zero finds the smallest first, which is the order in which deflation is stable.
 */
export function realRoots<Real>(
  arithmetic: Arithmetic<Real>,
  polynomial: readonly Real[],
): Real[] | undefined {
  const roots: Real[] = [];
  let remaining = polynomial;
  while (remaining.length > 2) {
    const root = findRoot(arithmetic, remaining);
    if (root === undefined) return undefined;
    roots.push(root);
    remaining = divideOut(arithmetic, remaining, root).quotient;
  }
  return [...roots, arithmetic.negate(remaining[0])];
}

/** Horner's rule: p(t) = (t − x)·quotient(t) + remainder, so the remainder is p(x). */
function divideOut<Real>({ add, multiply }: Arithmetic<Real>, polynomial: readonly Real[], x: Real) {
  const partial = [...polynomial];
  for (let k = partial.length - 2; k >= 0; k--) partial[k] = add(partial[k], multiply(partial[k + 1], x));
  return { quotient: partial.slice(1), remainder: partial[0] };
}

function findRoot<Real>(arithmetic: Arithmetic<Real>, polynomial: readonly Real[]): Real | undefined {
  const { subtract, multiply, absolute, less, constant, unitRoundoff } = arithmetic;
  const sizes = polynomial.map(absolute);
  let x = constant(0);
  // Towards a cluster the convergence is linear until the roots part, so the steps grow with the precision.
  for (let steps = 30 + 3 * arithmetic.digits; steps > 0; steps--) {
    const { quotient, remainder } = divideOut(arithmetic, polynomial, x);
    const noise = multiply(unitRoundoff, divideOut(arithmetic, sizes, absolute(x)).remainder);
    const step = laguerreStep(arithmetic, remainder, quotient, x);
    const next = step === undefined ? undefined : subtract(x, step);
    // Below this level the computed p(x) is mostly rounding error, and no further step can be trusted.
    if (!less(multiply(constant(polynomial.length), noise), absolute(remainder))) return next ?? x;
    if (next === undefined) return undefined;
    x = next;
  }
  return undefined;
}

/** n·t/(1 + √((n − 1)² − n(n − 1)·t·p″/p′)), where t = p/p′. Undefined if it shows complex roots. */
function laguerreStep<Real>(arithmetic: Arithmetic<Real>, value: Real, quotient: readonly Real[], x: Real) {
  const { add, subtract, multiply, divide, squareRoot, less, constant } = arithmetic;
  const degree = quotient.length;
  const first = divideOut(arithmetic, quotient, x);
  const halfSecond = divideOut(arithmetic, first.quotient, x).remainder;
  const newton = divide(value, first.remainder);
  const bend = multiply(newton, divide(halfSecond, first.remainder));
  const radicand = subtract(constant((degree - 1) ** 2), multiply(constant(2 * degree * (degree - 1)), bend));
  // With real roots it is never negative, but far from a cluster it is so near zero that rounding can make it so.
  if (!less(constant(-0.5), radicand)) return undefined;
  const root = less(radicand, constant(0)) ? constant(0) : squareRoot(radicand);
  return divide(multiply(constant(degree), newton), add(constant(1), root));
}
