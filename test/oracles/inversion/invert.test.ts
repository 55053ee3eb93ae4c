import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { printRational } from "../../../oracles/arithmetic/print.js";
import { invert } from "../../../oracles/index.js";
import { readNumber } from "../../../oracles/input/number.js";
import { isThorough, runs } from "../../effort.js";
import { expectDigits, expectSameAnswer, numbersOf } from "../digits.js";
import { isRefuted, modelMoments, nudged } from "../requests.js";

const DIGITS = 20;
const printed = (entry) => printRational(readNumber(entry, "entry"), DIGITS);

/** Signed models: distinct values in 1/7ths, or 1e-12 apart, and non-zero weights down to 1e-30. */
const models = fc
  .tuple(
    fc.uniqueArray(fc.tuple(fc.integer({ min: -3, max: 30 }), fc.constantFrom("1/3", "2", "1e-30", "-1")), {
      selector: ([value]) => value,
      minLength: 1,
      maxLength: 5,
    }),
    fc.constantFrom(
      (n) => `${n}/7`,
      (n) => `${10 ** 12 + n}e-12`,
    ),
  )
  .map(([atoms, place]) => {
    const sorted = atoms.toSorted(([a], [b]) => a - b);
    return { values: sorted.map(([n]) => place(n)), weights: sorted.map(([, weight]) => weight) };
  });

describe.each([
  ["exact", 200],
  ["decimal", 15],
])("by the route %s", (route, numRuns) => {
  function expectModelBack({ values, weights }, alter = (moments) => moments) {
    const moments = alter(modelMoments(values, weights, 2 * values.length));
    const result = invert({ moments, route, digits: DIGITS });
    const expected = [...values, ...weights].map(printed);
    expect(result.case).toBe(expected.every((text) => Number(text) > 0) ? "admissible" : "inadmissible");
    if (route === "exact") expect(numbersOf(result)).toEqual(expected);
    else expectDigits(numbersOf(result), expected, DIGITS);
  }

  test("a model comes back from its moments", () => {
    fc.assert(fc.property(models, expectModelBack), runs(numRuns));
  });

  test("it does not once a moment is off in the last digits", () => {
    const alter = (moments) => moments.with(0, nudged(moments[0], DIGITS - 2));
    expect(isRefuted(fc.property(models, (model) => expectModelBack(model, alter)))).toBe(true);
  });

  test.each([
    ["eight values a millionth apart", [1, 2, 3, 4, 5, 6, 7, 8].map((n) => `1.00000${n}`)],
    ["two values 1e-60 apart", ["1", `1.${"0".repeat(59)}1`, "2"]],
    ["600 decades", ["1e-300", "1", "1e300"]],
    ["tiny values", ["1e-300", "2e-300", "3e-300"]],
    ["twelve values", Array.from({ length: 12 }, (_, i) => i + 1)],
  ])("recovers %s", (_, values) => {
    expectModelBack({ values, weights: values.map((_, i) => i + 1) });
  });

  test.each([
    ["complex-roots", [1, 1, 0, -2]],
    ["repeated-roots", [1, 2, 3, 4]],
    ["singular", [1, 2, 4, 8]],
    ["singular", [0, 0]],
    ["inadmissible", [1, 0]],
    ["inadmissible", [0, 1, 3, 7]],
    // Either side of the double root of 1, 2, 3, 4.
    ["complex-roots", [1, 2, 3, `3.${"9".repeat(80)}`]],
    ["inadmissible", [1, 2, 3, `4.${"0".repeat(79)}1`]],
  ])("finds the case %s for %j", (expected, moments) => {
    expect(invert({ moments, route, digits: DIGITS })).toMatchObject({
      status: "no-solution",
      case: expected,
    });
  });
});

test("both routes agree on small whole moments, where every border is hit exactly", () => {
  const cases = new Set();
  const pairs = fc.array(fc.tuple(fc.integer({ min: -2, max: 2 }), fc.nat(2)), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.property(pairs, (entries) => {
    const request = { moments: entries.flat(), digits: DIGITS };
    const exact = invert(request);
    cases.add(exact.case);
    expectSameAnswer(invert({ ...request, route: "decimal" }), exact);
  });
  fc.assert(property, {
    numRuns: 150,
    examples: [
      [
        [
          [1, 0],
          [0, 0],
        ],
      ],
      [
        [
          [0, 1],
          [0, 0],
        ],
      ],
    ],
  });
  expect(cases.size).toBe(5);
});

test.runIf(isThorough)("the proved route takes eight values over 600 decades", () => {
  const exponents = [-300, -200, -100, -1, 1, 100, 200, 300];
  const values = exponents.map((exponent) => `1e${exponent}`);
  const moments = Array.from({ length: 16 }, (_, k) => {
    const total = exponents.reduce((sum, exponent) => sum + 10n ** BigInt((exponent + 300) * k), 0n);
    return `${total}e-${300 * k}`;
  });
  expect(numbersOf(invert({ moments }))).toEqual([...values.map(printed), ...values.map(() => "1")]);
});
