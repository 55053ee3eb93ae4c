import fc from "fast-check";
import { expect, test } from "vitest";
import { absolute } from "../../../oracles/arithmetic/integer.js";
import { compare, ONE, rational, subtract } from "../../../oracles/arithmetic/rational.js";
import { isolateByBisection } from "../../../oracles/polynomials/bisection.js";
import { bracketGuesses, showsComplexRoot } from "../../../oracles/polynomials/from-guesses.js";
import { rangeOn, valueAt } from "../../../oracles/polynomials/polynomial.js";
import { byPosition, encloseRoot, realRoots, refine } from "../../../oracles/polynomials/real-roots.js";
import { hasOnlyRealRoots, sturmChain } from "../../../oracles/polynomials/sturm.js";
import { isRefuted } from "../requests.js";

function times(p, q) {
  const product = new Array(p.length + q.length - 1).fill(0n);
  for (const [i, a] of p.entries()) for (const [j, b] of q.entries()) product[i + j] += a * b;
  return product;
}

const withRoots = (roots) => roots.reduce((p, root) => times(p, [-root.numerator, root.denominator]), [1n]);

const HUGE = 10n ** 40n;
const small = fc.bigInt(-6n, 6n);

/** Ascending fractions: small ones that often repeat, clusters 1e-40 wide, and sizes from 1e-40 to 1e40. */
const rootLists = fc
  .array(
    fc.oneof(
      fc.tuple(small, fc.bigInt(1n, 3n)).map(([a, b]) => rational(a, b)),
      small.map((n) => rational(HUGE + n, HUGE)),
      small.map((n) => rational(n, HUGE)),
      small.map((n) => rational(n * HUGE)),
    ),
    { minLength: 1, maxLength: 6 },
  )
  .map((roots) => roots.toSorted(compare));

const repeats = (roots) => roots.some((root, i) => i > 0 && compare(roots[i - 1], root) === 0);

function encloses(found, roots) {
  const enclosures = found
    .map((root) => refine(root, 200))
    .sort(byPosition)
    .map((root) => encloseRoot(root, ONE));
  const holds = ({ low, high }, i) => compare(low, roots[i]) <= 0 && compare(roots[i], high) <= 0;
  return found.length === roots.length && enclosures.every(holds);
}

test("every real root is enclosed, as often as it occurs, and a root moved by 1e-50 is not", () => {
  const findsRoots = (error) =>
    fc.property(rootLists, (roots) => {
      const found = realRoots(withRoots(roots.map((root) => subtract(root, error))));
      return found.kind === (repeats(roots) ? "repeated" : "simple") && encloses(found.roots, roots);
    });
  fc.assert(findsRoots(rational(0n)), { numRuns: 200 });
  expect(isRefuted(findsRoots(rational(1n, 10n ** 50n)))).toBe(true);
});

test("bisection alone encloses them too", () => {
  const simple = rootLists.filter((roots) => !repeats(roots) && roots.every((root) => root.numerator !== 0n));
  const property = fc.property(simple, (roots) => {
    const polynomial = withRoots(roots);
    return encloses(
      isolateByBisection(sturmChain(polynomial)).map((bracket) => ({ polynomial, bracket })),
      roots,
    );
  });
  fc.assert(property, { numRuns: 100 });
});

test("a complex pair is found, however near the axis", () => {
  const property = fc.property(rootLists, small, fc.constantFrom(1n, HUGE), (roots, centre, sharpness) => {
    const square = sharpness ** 2n;
    const p = times(withRoots(roots), [centre ** 2n * square + 1n, -2n * centre * square, square]);
    return realRoots(p).kind === "complex" && !hasOnlyRealRoots(sturmChain(p));
  });
  fc.assert(property, { numRuns: 100 });
});

test("no guess proves anything false", () => {
  const point = fc.record({
    re: fc.bigInt(-99n, 99n),
    im: fc.bigInt(1n, 99n),
    exponent: fc.integer({ min: -8, max: 2 }),
  });
  const property = fc.property(rootLists, point, (roots, z) => !showsComplexRoot(withRoots(roots), [z]));
  fc.assert(property, { numRuns: 500 });
  // (x − 1)(x² + 1), with its one real root guessed three times
  const one = { re: 1n << 52n, im: 0n, exponent: -52 };
  expect(bracketGuesses([-1n, 1n, -1n, 1n], [one, one, one], 12)).toBeUndefined();
});

test("a polynomial stays within its range on a bracket, and not within half of it", () => {
  const staysWithin = (divisor) =>
    fc.property(
      fc.array(small, { minLength: 1, maxLength: 6 }),
      small,
      fc.bigInt(0n, 5n),
      (p, low, width) => {
        const { centre, radius } = rangeOn(p, { low, width, exponent: -2 });
        const points = Array.from({ length: Number(width) + 1 }, (_, i) => low + BigInt(i));
        return points.every((x) => divisor * absolute(valueAt(p, x, -2) - centre) <= radius);
      },
    );
  fc.assert(staysWithin(1n), { numRuns: 500 });
  expect(isRefuted(staysWithin(2n))).toBe(true);
});
