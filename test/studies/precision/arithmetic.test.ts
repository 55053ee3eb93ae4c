import fc from "fast-check";
import { expect, test } from "vitest";
import { add, divide, multiply, ONE, rational, subtract } from "../../../oracles/arithmetic/rational.js";
import { logarithm, widen } from "../../../studies/precision/analysis/wide-numbers.js";
import { arithmeticOf } from "../../../studies/precision/arithmetic/precision.js";

const fractions = fc
  .tuple(fc.bigInt(1n, 10n ** 12n), fc.bigInt(1n, 10n ** 12n))
  .map(([top, bottom]) => rational(top, bottom));
const agreement = (found, truth) => -logarithm(widen(divide(subtract(found, truth), truth)));

test.each(["float32", "float64", "double-double", 5, 40])("%s errs by at most u, and by nearly u", (name) => {
  const arithmetic = arithmeticOf(name);
  const { round, exact, digits } = arithmetic;
  let worst = Number.POSITIVE_INFINITY;
  for (const [p, q] of fc.sample(fc.tuple(fractions, fractions), { numRuns: 300, unbiased: true })) {
    const [x, y] = [round(p), round(q)];
    const root = exact(arithmetic.squareRoot(x));
    worst = Math.min(
      worst,
      agreement(exact(x), p),
      agreement(multiply(root, root), exact(x)) + Math.log10(2),
      ...Object.entries({ add, subtract, multiply, divide }).map(([operation, exactly]) =>
        agreement(exact(arithmetic[operation](x, y)), exactly(exact(x), exact(y))),
      ),
    );
  }
  expect(worst).toBeGreaterThanOrEqual(digits);
  expect(worst).toBeLessThan(digits + 1);
});

test("a fraction just past the middle of two float32 numbers is rounded once", () => {
  const middle = add(ONE, rational(1n, 2n ** 24n));
  const { round } = arithmeticOf("float32");
  expect(round(middle)).toBe(1);
  expect(round(add(middle, rational(1n, 2n ** 80n)))).toBe(1 + 2 ** -23);
});
