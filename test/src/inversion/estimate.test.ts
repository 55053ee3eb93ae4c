import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { drawEigenvalues, estimate } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { digits, expectSameOutcome } from "../agreement.js";
import { spectra } from "../arbitraries.js";

function expectExactOutcome(request) {
  expectSameOutcome(() => estimate(request), oracle.estimate({ ...request, digits }));
}

test("the case is the exact one, and every entry is within a bound of 12 digits", () => {
  const seen = new Set();
  fc.assert(
    fc.property(spectra(8), ({ eigenvalues, samples, multiplicities }) => {
      const request = { eigenvalues, samples, distinct: multiplicities.length };
      expectExactOutcome(request);
      const result = estimate(request);
      seen.add(result.case).add(result.tier);
    }),
    runs(400),
  );
  const expected = [
    "admissible",
    "inadmissible",
    "complex-roots",
    "compensated",
    "double-double",
    "multiprecision",
  ];
  expect([...seen]).toEqual(expect.arrayContaining(expected));
});

test("the first tier's bound holds where it is tightest: few values, at every conditioning", () => {
  fc.assert(
    fc.property(spectra(4, 0), fc.integer({ min: 1, max: 5 }), (spectrum, distinct) => {
      const request = { ...spectrum, distinct };
      if (estimate(request).tier === "compensated") expectExactOutcome(request);
    }),
    runs(1500),
  );
});

test("draws of the paper's size stay in the first tier", () => {
  for (let trial = 0; trial < 20; trial++) {
    const draw = { values: [1, 3, 5], multiplicities: [50, 50, 50], samples: 400, seed: 1, trial };
    const request = { eigenvalues: drawEigenvalues(draw), samples: 400, distinct: 3 };
    expectExactOutcome(request);
    const result = estimate(request);
    if (result.status === "ok") expect(result.tier).toBe("compensated");
  }
});

test.for([1, 2, 3, 4, 5, 6])("L = %i on a spectrum of many blocks and odd length", (distinct) => {
  const eigenvalues = Array.from({ length: 3001 }, (_, i) => 1 + (i % 7) + Math.sin(i) / 3);
  expectExactOutcome({ eigenvalues, samples: 1e6, distinct });
});

test.for([
  { eigenvalues: [0, 0, 0], samples: 2, distinct: 1 },
  { eigenvalues: [0, 0, 0], samples: 2, distinct: 2 },
  { eigenvalues: [0, 2], samples: 2, distinct: 2 },
  { eigenvalues: [5e-324, 1e-323, 4e-323], samples: 100, distinct: 2 },
  { eigenvalues: [1e307, 1e308, Number.MAX_VALUE], samples: 100, distinct: 2 },
  { eigenvalues: [1e-300, 1, 1e300], samples: 1000, distinct: 3 },
])("the border case $eigenvalues, L = $distinct", expectExactOutcome);
