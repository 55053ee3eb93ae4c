import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { approximateEqualRoots } from "../../../oracles/inversion/approximate-roots.js";
import { doubleDouble } from "../../../src/arithmetic/double-double.js";
import { withRisingPrecision } from "../../../src/arithmetic/rising-precision.js";
import { drawEigenvalues, estimateEqual } from "../../../src/index.js";
import { equalRoots } from "../../../src/inversion/equal-roots.js";
import { realRoots } from "../../../src/inversion/real-roots.js";
import { runs } from "../../effort.js";
import { digits, expectSameOutcome } from "../agreement.js";
import { spectra } from "../arbitraries.js";

test("the case is the exact one, and every value is within a bound of 12 digits", () => {
  fc.assert(
    fc.property(spectra(8), ({ eigenvalues, samples, multiplicities }) => {
      const request = { eigenvalues, samples, distinct: multiplicities.length };
      expectSameOutcome(() => estimateEqual(request), oracle.estimateEqual({ ...request, digits }));
    }),
    runs(400),
  );
});

test("an exact double root is a solution", () => {
  expect(estimateEqual({ eigenvalues: [0, 2], samples: 2, distinct: 2 })).toMatchObject({
    status: "ok",
    values: [1, 1],
  });
});

test("roots come with their multiplicities", () => {
  // (x² − 2)²(x − 1)³
  const coefficients = [1, -3, -1, 11, -8, -8, 12, -4];
  const roots = withRisingPrecision((arithmetic) =>
    realRoots(
      coefficients.map((term) => arithmetic.of(term)),
      arithmetic,
    ),
  );
  expect(roots.map((root) => root.toNumber())).toEqual([
    -Math.SQRT2,
    -Math.SQRT2,
    1,
    1,
    1,
    Math.SQRT2,
    Math.SQRT2,
  ]);
  expect(
    realRoots(
      [1, 0, 1].map((term) => doubleDouble.of(term)),
      doubleDouble,
    ),
  ).toBeUndefined();
});

test("equalRoots keeps complex roots, sorted by real part", () => {
  let complex = 0;
  for (let trial = 0; trial < 30; trial++) {
    const draw = { values: [1, 1.5, 2], multiplicities: [10, 10, 10], samples: 80, seed: 1, trial };
    const request = { eigenvalues: drawEigenvalues(draw), samples: 80, distinct: 3 };
    const truth = approximateEqualRoots(request).sort((a, b) => a.re - b.re);
    const roots = equalRoots(request);
    for (const [i, { re, im }] of roots.entries()) {
      expect(Math.hypot(re - truth[i].re, Math.abs(im) - Math.abs(truth[i].im))).toBeLessThan(1e-10);
    }
    if (roots.some(({ im }) => im !== 0)) complex++;
  }
  expect(complex).toBeGreaterThan(0);
});
