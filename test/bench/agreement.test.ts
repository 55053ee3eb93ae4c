import { expect, test } from "vitest";
import { sameLaw, sameNumbers } from "../../bench/agreement.js";
import { drawEigenvalues } from "../../src/index.js";
import { seed } from "../seed.js";

test("answers must agree to the last digit asked for, and on whether there is one", () => {
  const check = sameNumbers(1e-49);
  const near = (zeros) => `1.${"0".repeat(zeros)}1`;
  check([["1"], null], [[near(49)], null]);
  for (const wrong of [[near(47)], ["1", "1"], [Number.NaN], null]) {
    expect(() => check([["1"]], [wrong])).toThrow("the answers differ");
  }
  expect(() => check([["1"], null], [["1"], ["1"]])).toThrow("On input 1");
  expect(() => check([null], [null])).toThrow("No input has an answer");
});

// The false-alarm rate is that of `sameLaw`, about 1e-4.
test("draws agree with others of their law, and not with those of a law nearby", () => {
  const draws = (first, changes = {}) =>
    Array.from({ length: 100 }, (_, i) => {
      const model = { values: [1, 3, 5], multiplicities: [50, 50, 50], samples: 400, ...changes };
      return Array.from(drawEigenvalues({ ...model, seed, trial: first + i }));
    });
  const ours = draws(0);
  sameLaw(ours, draws(100));
  expect(() => sameLaw(ours, draws(100, { values: [1.03, 3, 5] }))).toThrow("differs in law");
  expect(() => sameLaw(ours, Array(100).fill(ours[0]))).toThrow("differs in law");
});
