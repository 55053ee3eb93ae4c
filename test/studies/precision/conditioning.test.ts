import fc from "fast-check";
import { expect, test } from "vitest";
import { basisOf } from "../../../studies/precision/analysis/basis.js";
import { conditioningOf } from "../../../studies/precision/analysis/conditioning.js";
import { logarithm, Wide } from "../../../studies/precision/analysis/wide-numbers.js";
import { readPopulation } from "../../../studies/precision/family.js";

const conditioning = (model) => conditioningOf(basisOf(readPopulation(model)));

test.each([
  ["0.1", ["1.770e+3", "1.220e+6", "4.622e+8"]],
  ["0.01", ["1.616e+5", "8.431e+9", "1.946e+14"]],
  ["0.001", ["1.602e+7", "8.132e+13", "1.794e+20"]],
])("cond₂ Γ at a gap of %s, for L = 2, 3 and 4", (gap, expected) => {
  const found = [2, 3, 4].map((distinct) => Number(conditioning({ gap, distinct }).raw).toExponential(3));
  expect(found).toEqual(expected);
});

// From the eigenvalues of Γ itself, by mpmath's eigsy at 700 digits.
test.each([
  [{ gap: "1e-6", distinct: 6 }, ["1.587639690573e62", "1.587639690501e62", "4593.836132298"]],
  [
    { values: ["0.001", "2", "2.5", "700000"], weights: [1, 20, 300, 4] },
    ["9.59851840868e35", "5.847782847701e26", "6.768820847593e24"],
  ],
  [{ values: ["1e-40", "1", "1e40", "1e60"] }, ["2.61803398875e360", "3.626611898495e161", "2.34375e160"]],
])("raw, scaled and centred are right to 12 digits for %j", (model, expected) => {
  const { raw, scaled, centred } = conditioning(model);
  for (const [i, found] of [raw, scaled, centred].entries()) {
    expect(new Wide(found).div(expected[i]).minus(1).abs().toNumber()).toBeLessThan(6e-12);
  }
});

test("cond₂ Γ grows as δ^(−2(L−1)), whatever the weights and the spacing, and centring removes that", () => {
  const atoms = fc.uniqueArray(fc.tuple(fc.nat(20), fc.integer({ min: 1, max: 1000 })), {
    selector: ([offset]) => offset,
    minLength: 2,
    maxLength: 8,
  });
  fc.assert(
    fc.property(atoms, fc.integer({ min: 6, max: 60 }), (list, exponent) => {
      const [wide, narrow] = [exponent, exponent + 1].map((power) =>
        conditioning({
          values: list.map(([offset]) => `${10n ** BigInt(power) + BigInt(offset)}e-${power}`),
          weights: list.map(([, weight]) => weight),
        }),
      );
      const growth = (kind) => logarithm(new Wide(narrow[kind]).div(wide[kind]));
      // The law's relative correction is that of 4L factors, each within 20δ of 1.
      const correction = 4 * list.length * 20 * 10 ** -exponent;
      expect(Math.abs(growth("raw") - 2 * (list.length - 1))).toBeLessThan(correction + 1e-11);
      expect(Math.abs(growth("centred"))).toBeLessThan(1e-11);
    }),
  );
});
