import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  chiSquareQuantile,
  chiSquareTail,
  chiSquareUpperQuantile,
} from "../../../src/statistics/chi-square.js";
import { normalQuantile, normalTail } from "../../../src/statistics/normal.js";
import { findPython } from "../../programs.js";

const python = findPython();

/** A tail is the exponential of a sum, and so carries ε times that sum's size. The largest here is near 700. */
function expectClose(actual, expected) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(4 * 700 * Number.EPSILON * Math.abs(expected));
}

test.skipIf(!python)("the normal tail agrees with the C library's erfc, out to 1e-300", () => {
  const points = Array.from({ length: 181 }, (_, i) => (i - 32) / 4);
  const script = `import math; print([math.erfc(z / math.sqrt(2)) / 2 for z in [${points}]])`;
  const expected = JSON.parse(execFileSync(python, ["-c", script], { encoding: "utf8" }));
  for (const [i, z] of points.entries()) expectClose(normalTail(z), expected[i]);
});

test("the chi-square tail with 2n degrees is a Poisson sum", () => {
  const halves = fc.integer({ min: 1, max: 400 });
  const property = fc.property(halves, fc.double({ min: 1e-3, max: 1300, noNaN: true }), (n, x) => {
    let sum = 0;
    for (let k = 0, term = Math.exp(-x / 2); k < n; term *= x / 2 / ++k) sum += term;
    expectClose(chiSquareTail(x, 2 * n), sum);
  });
  fc.assert(property, { numRuns: 1000 });
});

test("quantiles have their tabulated values", () => {
  expectClose(normalQuantile(0.975), 1.959963984540054);
  expectClose(normalQuantile(1e-10), -6.361340902404056);
  expectClose(chiSquareQuantile(0.95, 10), 18.307038053275146);
  expectClose(chiSquareQuantile(1e-20, 2), 2e-20);
  expect([0, 0.5, 1].map(normalQuantile)).toEqual([-Infinity, 0, Infinity]);
});

test("quantiles invert tails, however small", () => {
  const tail = fc.integer({ min: 1, max: 2500 }).map((tenths) => 10 ** (-tenths / 10));
  const property = fc.property(tail, fc.integer({ min: 1, max: 1e6 }), (p, degrees) => {
    expectClose(normalTail(-normalQuantile(p)), p);
    const x = chiSquareUpperQuantile(p, degrees);
    expect(chiSquareTail(x * (1 - 1e-13), degrees)).toBeGreaterThan(p);
    expect(chiSquareTail(x * (1 + 1e-13), degrees)).toBeLessThan(p);
  });
  fc.assert(property);
});

test("bad arguments are named", () => {
  expect(() => normalQuantile(1.5)).toThrow(/between 0 and 1/);
  expect(() => chiSquareQuantile(Number.NaN, 3)).toThrow(/between 0 and 1/);
  expect(() => chiSquareTail(1, 0)).toThrow(/degrees of freedom/);
});
