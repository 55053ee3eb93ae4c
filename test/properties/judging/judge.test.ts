import { expect, test } from "vitest";
import { exchangeOf } from "../../../properties/judging/exchange.js";
import { expectationOf, questionOf } from "../../../properties/judging/expectations.js";
import { isRight } from "../../../properties/judging/judge.js";
import { accuracyOf } from "../../../properties/judging/tolerance/accuracy.js";

const accuracy = accuracyOf({ precision: "float64", profile: "standard" });
const accepts = (request, answer) =>
  isRight(exchangeOf(questionOf(request, { accuracy }), { status: "ok", ...answer }, { accuracy }).judgement);

const invert = (...moments) => ({ op: "invert", moments });
const refusal = { status: "no-solution" };
const single = { values: [1], weights: [1], ratio: 0.25 };
const pair = { values: [1, 3], weights: [0.5, 0.5] };
const covariance = { op: "momentCovariance", ...single, order: 2 };

test.each([
  ["the solution", invert(1, 2, 5, 14), pair],
  ["scalars for lists of one", invert(1, 2), { values: 2, weights: 1 }],
  [
    "a status in a list, and extra fields",
    invert(1, 2),
    { status: ["ok"], values: [2], weights: [1], time: 3 },
  ],
  ["columns and rows", invert(1, 2, 5, 14), { values: [[1], [3]], weights: [[0.5, 0.5]] }],
  ["strings", invert(1, 2, 5, 14), { values: ["1.0", "3e0"], weights: ["1/2", ".5"] }],
  ["a flat pair", { op: "support", ...single }, { intervals: [0.25, 2.25] }],
  ["a pair as a column", { op: "support", ...single }, { intervals: [[0.25], [2.25]] }],
  ["a scalar for a matrix", { ...covariance, order: 1 }, { matrix: 4 }],
  [
    "[x] for entries",
    covariance,
    {
      matrix: [
        [[4], [8]],
        [[8], [18]],
      ],
    },
  ],
  ["a refusal of complex roots", invert(1, 2, 3, 2), refusal],
  ["a negative value", invert(1, 1, 5, 13), { values: [-1, 3], weights: [0.5, 0.5] }],
  ["a refusal of a negative value", invert(1, 1, 5, 13), refusal],
  ["a refusal of a singular Γ", invert(1, 2, 4, 8), refusal],
  ["what rounding makes of a singular Γ", invert(1, 2, 4, 8), { values: [2, 7], weights: [1, 1e-16] }],
  [
    "what a small pivot makes of it, unscaled",
    invert(1, 964608, 1025155006464, 1150212307956006900, 1.3258551186118556e24, 1.5477943759446176e30),
    {
      values: [-8971.542288555183, 524288.0000000012, 1179647.9999999993],
      weights: [3.317599072249418e-13, 0.32812500000002004, 0.6718749999999966],
    },
  ],
])("accepts %s", (_, request, answer) => expect(accepts(request, answer)).toBe(true));

test.each([
  ["an error of 1e-10", invert(1, 2, 5, 14), { ...pair, values: [1, 3 + 3e-10] }],
  ["NaN", invert(1, 2, 5, 14), { ...pair, values: [1, Number.NaN] }],
  ["Infinity", invert(1, 2, 5, 14), { ...pair, values: [1, Number.POSITIVE_INFINITY] }],
  ["null", invert(1, 2, 5, 14), { ...pair, weights: null }],
  ["true for 1", invert(1, 2), { values: [2], weights: [true] }],
  ["a hexadecimal string", invert(1, 2), { values: ["0x2"], weights: [1] }],
  ["a zero denominator", invert(1, 2), { values: ["2/0"], weights: [1] }],
  ["an empty list", invert(1, 2), { values: [], weights: [] }],
  ["one entry too many", invert(1, 2), { values: [2, 2], weights: [1] }],
  ["a flat matrix", covariance, { matrix: [4, 8, 8, 18] }],
  ["a refusal of a solution", invert(1, 2, 5, 14), refusal],
  ["real parts", invert(1, 2, 3, 2), { values: [2, 2], weights: [0.5, 0.5] }],
  ["a least-squares answer to a singular Γ", invert(1, 2, 4, 9), { values: [0, 2], weights: [0, 1] }],
  ["weights that miss 1 at a singular Γ", invert(1, 2, 4, 8), { values: [1e-3, 2], weights: [1e-9, 1] }],
  ["an error on a singular Γ", invert(1, 2, 4, 8), { status: "error", message: "singular" }],
])("rejects %s", (_, request, answer) => expect(accepts(request, answer)).toBe(false));

test.each([
  [{ status: "done" }, /its status is "done"/],
  [{ status: undefined }, /no status/],
  [{ values: [2] }, /needs the field "weights"/],
])("%j is unreadable", (answer, message) => expect(() => accepts(invert(1, 2), answer)).toThrow(message));

test("the tolerance grows with the conditioning, until no verdict is possible", () => {
  const expectationAt = (gap) =>
    expectationOf(invert(...[0, 1, 2, 3].map((k) => (1 + (1 + gap) ** k) / 2)), accuracy);
  const [wide, narrow] = [2 ** -4, 2 ** -8].map((gap) => expectationAt(gap).targets.values[0].tolerance);
  // The rows of J⁻¹ that belong to the values grow as δ^−(2L−2).
  expect(Math.log2(narrow / wide)).toBeCloseTo(8, 0);
  expect(expectationAt(2 ** -17).kind).toBe("undecidable");
});

test("a sound method is not blamed at a wide spread, nor for missing the ordered solution among many values", () => {
  const far = {
    op: "density",
    values: [4e-11, 6e-11, 1.85, 6.2],
    weights: [0.265625, 0.21484375, 0.27734375, 0.2421875],
    ratio: 4.126663930758073,
    points: [1.19],
  };
  // NumPy's roots of the polynomial in m give the first.
  expect([0.030895690083637895, 0.031].map((value) => accepts(far, { density: [value] }))).toEqual([
    true,
    false,
  ]);
  const known = (count) => {
    const eigenvalues = Array.from({ length: count }, (_, j) => 1 + 2 * j);
    return { op: "estimateKnown", eigenvalues, samples: 1000, multiplicities: eigenvalues.map(() => 1) };
  };
  expect([4, 5].map((count) => accepts(known(count), refusal))).toEqual([false, true]);
});

test("a point that rounding cannot tell from zero, and a product that underflows, get no verdict", () => {
  const atPole = { op: "density", values: [0.89, 3.08], weights: [13 / 14, 1 / 14], ratio: 1 };
  expect([9e-35, 1e-6].map((x) => expectationOf({ ...atPole, points: [x, 0.7, 5] }, accuracy).kind)).toEqual([
    "undecidable",
    "solution",
  ]);
  const tiny = { op: "support", values: [5.4e-11, 6.7e-11, 8], weights: [0.5, 0.25, 0.25], ratio: 33 };
  const kindAt = (precision) => expectationOf(tiny, accuracyOf({ precision, profile: "standard" })).kind;
  expect(["float32", "float64"].map(kindAt)).toEqual(["undecidable", "solution"]);
});
