import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { moments } from "../../../oracles/index.js";
import { expectSameAnswer } from "../digits.js";
import { isRefuted, spectra, withNudgedEigenvalue } from "../requests.js";

const DIGITS = 20;

describe.each(["residues", "quadrature"])("the contour integral by %s", (route) => {
  const agreesWithExact = (alter = (request) => request) =>
    fc.property(spectra, fc.integer({ min: 1, max: 7 }), (spectrum, order) => {
      const request = { ...spectrum, order, digits: DIGITS };
      expectSameAnswer(moments({ ...alter(request), route }), moments(request));
    });

  test("agrees with rational arithmetic", () => {
    fc.assert(agreesWithExact(), { numRuns: 40 });
  });

  test("disagrees once an eigenvalue is off in the last digits", () => {
    expect(isRefuted(agreesWithExact((request) => withNudgedEigenvalue(request, DIGITS - 2)))).toBe(true);
  });

  test.each([
    ["poles of order 14", [0.5, 1, 1, 2, 4], 8, 15],
    ["zeros so close that the residues cancel", [1, 1 + 2 ** -52, 1 + 2 ** -51], 3, 9],
    ["600 decades", [1e-300, 1, 1e300], 3, 15],
    ["only zeros", [0, 0, 0], 2, 4],
  ])("copes with %s", (_, eigenvalues, samples, order) => {
    const request = { eigenvalues, samples, order, digits: DIGITS };
    expectSameAnswer(moments({ ...request, route }), moments(request));
  });
});

test.each(["exact", "residues", "quadrature"])("%s tells a moment of zero from a tiny one", (route) => {
  // With two non-zero eigenvalues a, b and M = 2, γ̂₂ = m₂ − c m₁² = (a − b)²/(2N).
  const second = (eigenvalues) => moments({ eigenvalues, samples: 2, order: 2, route, digits: 5 }).moments[2];
  expect(second([1, 1])).toBe("0");
  expect(second([1, `1.${"0".repeat(59)}1`])).toBe("2.5e-121");
});

test("a number is its double, and a string is what it spells", () => {
  const mean = (entry) => moments({ eigenvalues: [entry], samples: 1, order: 1, digits: 20 }).moments[1];
  expect([0.1, "0.1", "1/3", 5e-324].map(mean)).toEqual([
    "0.10000000000000000555",
    "0.1",
    "0.33333333333333333333",
    "4.9406564584124654418e-324",
  ]);
});

test("takes a typed array, in any order", () => {
  const { moments: found } = moments({ eigenvalues: Float32Array.of(4, 0.5, 2, 1), samples: 8, order: 2 });
  expect(found).toEqual(["1", "1.875", "3.5546875"]);
});
