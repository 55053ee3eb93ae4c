import fc from "fast-check";
import { expect, test } from "vitest";
import { printRational } from "../../../oracles/arithmetic/print.js";
import { multiply, rational } from "../../../oracles/arithmetic/rational.js";
import { estimateEqual, estimateKnown, moments } from "../../../oracles/index.js";
import { readNumber } from "../../../oracles/input/number.js";
import { solveKnown } from "../../../oracles/inversion/solve-known.js";
import { expectDigits, expectSameAnswer, numbersOf } from "../digits.js";
import { clusteredSpectra, isRefuted, modelMoments, nudged, spectra } from "../requests.js";

const DIGITS = 20;

/** Ascending whole values, with ties, zeros and negatives, and weights that differ by up to a million. */
const models = fc
  .array(fc.tuple(fc.integer({ min: -2, max: 12 }), fc.constantFrom(1, 1, 2, 3, 10 ** 6)), {
    minLength: 1,
    maxLength: 6,
  })
  .map((atoms) => ({
    values: atoms.map(([value]) => value).sort((a, b) => a - b),
    weights: atoms.map(([, weight]) => weight),
  }));

function expectModelBack({ values, weights }, alter = (list) => list) {
  const goals = alter(modelMoments(values, weights, values.length + 1).slice(1));
  const result = solveKnown({ moments: goals, weights, digits: DIGITS });
  expect(result).toMatchObject({ case: Number(values[0]) > 0 ? "admissible" : "inadmissible", proved: true });
  expect(numbersOf(result)).toEqual(values.map(String));
}

test("a model comes back from its moments", () => {
  fc.assert(fc.property(models, expectModelBack), { numRuns: 200 });
});

test("it does not once a moment is off in the last digits", () => {
  const alter = (list) => list.with(0, nudged(list[0], DIGITS - 2));
  expect(isRefuted(fc.property(models, (model) => expectModelBack(model, alter)))).toBe(true);
});

test.each([
  { values: [1, 2, 3, 4, 5, 6, 7, 8], weights: [5, 1, 4, 1, 3, 9, 2, 6] },
  { values: [1, 2, 3, 4], weights: [1, 2, 2, 1] },
  { values: ["1e-300", "1", "1e+300"], weights: ["1/6", "1/3", "1/2"] },
])("recovers $values with the weights $weights", (model) => expectModelBack(model));

test("the search agrees with Newton–Girard, on absence too, when the weights are all but equal", () => {
  const cases = new Set();
  const property = fc.property(models, fc.integer({ min: -99, max: 99 }), ({ values }, push) => {
    // The offsets remove ties and zeros, at which the change of 1e-100 in a weight would matter.
    const apart = values.map((value, i) => `${7 * value + i + 1}/7`);
    const equal = apart.map(() => 1);
    const goals = modelMoments(apart, equal, apart.length + 1).slice(1);
    const last = multiply(readNumber(goals.at(-1), "moment"), rational(10_000 + push, 10_000));
    const request = { moments: goals.with(-1, printRational(last, 60)), digits: DIGITS };
    const expected = solveKnown({ ...request, weights: equal });
    cases.add(expected.case);
    expectSameAnswer(solveKnown({ ...request, weights: equal.with(0, nudged(1, 100)) }), expected);
  });
  fc.assert(property, { numRuns: 100 });
  expect(cases).toEqual(new Set(["admissible", "inadmissible", "no-ordered-solution"]));
});

test("for L = 3 a solution exists exactly between the skewnesses of the two ties", () => {
  // The third power sum runs from −60 at (−4, 1, 1) to 60 at (−1, −1, 4).
  const caseAt = (third) => solveKnown({ moments: [0, 20, third], weights: [1, 3, 1] }).case;
  const [inside, outside] = [`59.${"9".repeat(70)}`, `60.${"0".repeat(69)}1`];
  expect([`-${inside}`, -60, 0, 60, inside].map(caseAt)).toEqual(new Array(5).fill("inadmissible"));
  expect([`-${outside}`, outside].map(caseAt)).toEqual(new Array(2).fill("no-ordered-solution"));
});

test("no variance leaves one point, which the third moment may rule out", () => {
  expect(solveKnown({ moments: [12, 24, 48], weights: [1, 2, 3] }).values).toEqual(["2", "2", "2"]);
  expect(solveKnown({ moments: [12, 24, 49], weights: [1, 2, 3] }).case).toBe("no-ordered-solution");
});

test("ties and zeros are proved among irrational values too", () => {
  const values = (goals, weights) => numbersOf(solveKnown({ moments: goals, weights, digits: 6 }));
  expect(values([0, 8, 0], [1, 1, 2])).toEqual(["-1.41421", "-1.41421", "1.41421"]);
  expect(values([0, 20, 0], [1, 3, 1])).toEqual(["-3.16228", "0", "3.16228"]);
});

test("small whole requests, which often lie exactly on a border, are all settled", () => {
  const entries = fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.nat(2)), {
    minLength: 2,
    maxLength: 5,
  });
  const property = fc.property(entries, (pairs) => {
    const goals = pairs.map(([, n], k) => (k % 2 === 0 ? n >> 1 : n * 3 ** k));
    return solveKnown({ moments: goals, weights: pairs.map(([weight]) => weight), digits: 5 }).proved;
  });
  fc.assert(property, { numRuns: 300 });
  expect(solveKnown({ moments: [0, 3, 0, 0], weights: [1, 3, 1, 3] }).case).toBe("no-ordered-solution");
});

test("an estimate has the moments γ̂₁…γ̂_L", () => {
  const property = fc.property(clusteredSpectra, (request) => {
    const { multiplicities, eigenvalues } = request;
    const result = estimateKnown({ ...request, digits: 30 });
    expect(result.proved).toBe(true);
    if (result.status !== "ok") return;
    const order = multiplicities.length;
    const weights = multiplicities.map((count) => `${count}/${eigenvalues.length}`);
    const implied = modelMoments(result.values, weights, order + 1);
    // Positive terms of 30 digits, to a power below 10, leave 28.
    expectDigits(
      implied.map((text) => printRational(readNumber(text, "moment"), 30)),
      moments({ ...request, order }).moments,
      28,
    );
  });
  fc.assert(property, { numRuns: 200 });
});

test("estimateEqual is estimateKnown with equal multiplicities", () => {
  const property = fc.property(spectra, (spectrum) => {
    const multiplicities = spectrum.eigenvalues.map(() => 1);
    const equal = estimateEqual({ ...spectrum, distinct: multiplicities.length });
    const known = estimateKnown({ ...spectrum, multiplicities });
    expect([known.status, numbersOf(known)]).toEqual([equal.status, numbersOf(equal)]);
  });
  fc.assert(property, { numRuns: 30 });
});
