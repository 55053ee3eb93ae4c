import { type Arithmetic, type Ball, sign, UNDECIDED } from "../arithmetic/ball.js";

/** Coefficients, the leading one first. */
export type Polynomial = Ball[];

/** The roots in ascending order, a repeated one as the same ball several times. Undefined if some are complex. */
export function realRoots(polynomial: Polynomial, arithmetic: Arithmetic): Ball[] | undefined {
  const positive = sign(polynomial[0]) > 0 ? polynomial : polynomial.map((term) => term.negated());
  const repeatedPart = sturmDivisor(positive, arithmetic);
  if (!repeatedPart) return undefined;
  if (repeatedPart.length === 1) return encloseRoots(positive, arithmetic);
  const distinct = encloseRoots(pseudoQuotient(positive, repeatedPart), arithmetic);
  const repeats = realRoots(repeatedPart, arithmetic) ?? [];
  const roots = distinct.flatMap((root) => [
    root,
    ...repeats.filter((other) => other.minus(root).containsZero()).map(() => root),
  ]);
  if (roots.length !== polynomial.length - 1) throw UNDECIDED;
  return roots;
}

/**
 * gcd(Q, Q′) if every root is real, which is so exactly when Sturm's sequence drops one degree at a time
 * with positive leading coefficients until it ends. In this subresultant form no division leaves a remainder.
 */
function sturmDivisor(polynomial: Polynomial, { of }: Arithmetic): Polynomial | undefined {
  const degree = polynomial.length - 1;
  let previous = polynomial;
  let current = polynomial.slice(0, degree).map((term, i) => term.times(of(degree - i)));
  let divisor = of(1);
  while (current.length > 1) {
    const next = eliminateLead(eliminateLead(previous, current), current).map((term) =>
      term.over(divisor).negated(),
    );
    if (sign(next[0]) <= 0) return next.every((term) => sign(term) === 0) ? current : undefined;
    divisor = current[0].times(current[0]);
    [previous, current] = [current, next];
  }
  return current;
}

/** a/b times a power of b's leading coefficient. */
function pseudoQuotient(a: Polynomial, b: Polynomial): Polynomial {
  let quotient: Polynomial = [];
  for (let rest = a; rest.length >= b.length; rest = eliminateLead(rest, b)) {
    quotient = [...quotient.map((term) => term.times(b[0])), rest[0]];
  }
  return quotient;
}

/** One step of pseudo-division: b₀·a − a₀·xⁿ·b, without its vanished leading term. */
function eliminateLead(a: Polynomial, b: Polynomial): Polynomial {
  return a.slice(1).map((term, i) => {
    const scaled = term.times(b[0]);
    return i + 1 < b.length ? scaled.minus(a[0].times(b[i + 1])) : scaled;
  });
}

/** A root lies within n·|Q/Q′| of any point, so n such balls that do not meet hold one root each. */
function encloseRoots(polynomial: Polynomial, arithmetic: Arithmetic): Ball[] {
  const degree = arithmetic.of(polynomial.length - 1);
  const roots: Ball[] = [];
  for (let rest = polynomial; rest.length > 1; ) {
    const rough = laguerre(rest, arithmetic.of(0), arithmetic);
    rest = horner(rest, rough)
      .slice(0, -1)
      .map((term) => term.midpoint());
    const root = laguerre(polynomial, rough, arithmetic);
    const [value, slope] = taylor(polynomial, root, 2);
    roots.push(root.widened(degree.times(value).over(slope)));
  }
  roots.sort((a, b) => sign(a.minus(b)));
  if (roots.some((root, i) => i > 0 && root.minus(roots[i - 1]).containsZero())) throw UNDECIDED;
  return roots;
}

/** Laguerre's iteration, which converges from any start when all roots are real. */
function laguerre(polynomial: Polynomial, start: Ball, { of, bits }: Arithmetic): Ball {
  const n = polynomial.length - 1;
  let x = start;
  for (let step = 0; step < bits; step++) {
    const [value, slope, halfCurvature = of(0)] = taylor(polynomial, x, 3);
    if (value.containsZero()) break;
    const spread = slope
      .times(slope)
      .times(of((n - 1) * (n - 1)))
      .minus(value.times(halfCurvature).times(of(2 * n * (n - 1))))
      .roughSquareRoot();
    const falling = !slope.containsZero() && sign(slope) < 0;
    const change = value.times(of(n)).over(slope.midpoint().plus(falling ? spread.negated() : spread));
    const next = x.minus(change.midpoint());
    if (next.minus(x).containsZero()) break;
    x = next.midpoint();
  }
  return x;
}

/** The quotient by (X − x), followed by the value at x. */
function horner(polynomial: Polynomial, x: Ball): Polynomial {
  const partial = [polynomial[0]];
  for (let i = 1; i < polynomial.length; i++) partial.push(partial[i - 1].times(x).plus(polynomial[i]));
  return partial;
}

/** The first `count` Taylor coefficients at x, or as many as the degree allows. */
function taylor(polynomial: Polynomial, x: Ball, count: number): Ball[] {
  const coefficients: Ball[] = [];
  for (let rest = polynomial; rest.length > 0 && coefficients.length < count; ) {
    rest = horner(rest, x);
    coefficients.push(...rest.splice(-1));
  }
  return coefficients;
}
