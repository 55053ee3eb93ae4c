import fc from "fast-check";
import { expect, test } from "vitest";
import { estimate, estimateEqual } from "../../../oracles/index.js";
import { approximateEqualRoots, approximateRoots } from "../../../oracles/inversion/approximate-roots.js";
import { numbersOf } from "../digits.js";
import { spectra } from "../requests.js";

test("gives complex and repeated roots, and none for a singular Γ", () => {
  expect(approximateRoots({ moments: [1, 1, 0, -2] })).toEqual([
    { re: 1, im: -1 },
    { re: 1, im: 1 },
  ]);
  expect(approximateRoots({ moments: [1, 2, 3, 4] })).toEqual(new Array(2).fill({ re: 1, im: 0 }));
  expect(approximateRoots({ moments: [1, 2, 4, 8] })).toBeUndefined();
});

test.each([
  ["estimate", estimate, approximateRoots],
  ["estimateEqual", estimateEqual, approximateEqualRoots],
])("finds the values that %s proves", (_, oracle, approximate) => {
  const property = fc.property(spectra, fc.integer({ min: 1, max: 4 }), (spectrum, distinct) => {
    const request = { ...spectrum, distinct, digits: 20 };
    const roots = approximate(request);
    for (const [i, text] of numbersOf(oracle(request)).slice(0, distinct).entries()) {
      const value = Number(text);
      const error = roots[i].re === value ? roots[i].im : Math.hypot(roots[i].re - value, roots[i].im);
      expect(Math.abs(error)).toBeLessThanOrEqual(1e-15 * Math.abs(value) + Number.MIN_VALUE);
    }
  });
  fc.assert(property, { numRuns: 150, examples: [[{ eigenvalues: [1e-300, 1, 1e300], samples: 3 }, 2]] });
});
