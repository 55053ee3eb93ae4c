import { describe, expect, test } from "vitest";
import { invert as invertExactly } from "../../../oracles/inversion/invert.js";
import { invert } from "../../../src/inversion/invert.js";
import { studyPrecision } from "../../../studies/index.js";

const close = { values: ["1", "1.01", "1.02"] };
const study = (options) => studyPrecision({ compareWith: [], workers: 1, ...options });
const runOf = (accuracy, name) => accuracy.algorithms.find(({ algorithm }) => algorithm === name);

test("a string is an exact decimal, a number is a double, and values are sorted with their weights", async () => {
  const { values, weights } = await study({ values: ["2", "0.1", 0.1], weights: [1, 2, 3] });
  expect(values).toEqual(["0.1", "0.1000000000000000055511151231257827021181583404541015625", "2"]);
  expect(weights).toEqual(["1/3", "0.5", "1/6"]);
});

test.each([
  [{ spread: "100" }, { values: ["1", "10", "100"] }],
  [{ spread: "100", gap: "0.5", scale: "2" }, { values: ["2", "3", "200"] }],
  [{ smallestWeight: "0.1" }, { values: ["1", "1.1", "1.2"], weights: ["0.1", "0.45", "0.45"] }],
  [{ weights: ["0.33", "0.33", "0.33"] }, { notes: ["The weights were divided by their sum, 0.99."] }],
])("the shape %j gives %j", async (shape, model) => {
  expect(await study(shape)).toMatchObject(model);
});

test("every arithmetic loses about the same digits, and only float64 has the built-in algorithm", async () => {
  const { accuracy } = await study({ ...close, compareWith: [300, "double-double", 50] });
  expect(accuracy.map(({ precision }) => precision)).toEqual(["float64", "double-double", 50, 300]);
  expect(accuracy.map(({ algorithms }) => algorithms.length)).toEqual([3, 2, 2, 2]);
  for (const { carried, algorithms } of accuracy) {
    // The sensitivity is 7.6e11. A run in any other arithmetic would be 15 digits or more away.
    for (const { measured } of algorithms) expect(Math.abs(carried - measured - 11.9)).toBeLessThan(3);
  }
});

test("the loss from rounding the moments is kept apart from an algorithm's own", async () => {
  const [inexact] = (await study(close)).accuracy;
  expect(inexact.rounding.measured).toBeLessThan(6);
  expect(runOf(inexact, "built-in").own.measured).toBeGreaterThan(12);

  // These moments are doubles, so all that is lost is the algorithm's doing.
  const {
    accuracy: [exact],
    notes,
  } = await study({ values: [1, 1 + 1 / 64, 1 + 3 / 64], weights: [1, 2, 1] });
  expect(notes).toEqual([expect.stringContaining("costs nothing in float64")]);
  expect(exact.rounding.measured).toBe(exact.carried);
  const { measured, own } = runOf(exact, "golub-welsch");
  expect(measured).toBeLessThan(12);
  expect(own.measured).toBe(measured);
});

test("the least precision gives the target, and one digit fewer does not", async () => {
  const { leastPrecision } = await study({ ...close, targetDigits: 10 });
  expect(leastPrecision.map(({ format }) => format)).toEqual(["double-double", "double-double", null]);
  for (const { algorithm, predictedDigits, measuredDigits } of leastPrecision.slice(0, 2)) {
    const at = async (precision) => runOf((await study({ ...close, precision })).accuracy[0], algorithm);
    expect((await at(measuredDigits)).measured).toBeGreaterThanOrEqual(10);
    expect((await at(measuredDigits - 1)).measured).toBeLessThan(10);
    expect((await at(predictedDigits)).predicted).toBeGreaterThanOrEqual(10);
    expect((await at(predictedDigits - 1)).predicted).toBeLessThan(10);
  }
});

describe("the verdict", () => {
  const data = (samples) => ({ dimension: 60, samples, trials: 0 });
  test.each([
    [{ values: [1, 3] }, "none", /^Rounding does not limit you.*give N and M/],
    [{ values: [1, 3], ...data(1e9), targetDigits: 3 }, "none", /^Neither sampling nor rounding/],
    [{ values: [1, 3], ...data(120) }, "sampling", /more precision will not help\.$/],
    [{ gap: "1e-5", ...data(120) }, "sampling", /both more data and more precision.*M ≈/],
    [close, "rounding", /about 4\.0 digits, whatever the algorithm; for 6 digits, use double-double/],
    [{ gap: "1e-3", ...data(1e12) }, "rounding", /you also need more data/],
    [{ gap: "1e-9" }, "rounding", /use \d+ decimal digits/],
    [{ gap: "0.1", precision: 17, targetDigits: 9 }, "algorithm", /hold about 9\.2 digits/],
    [{ values: [1, 2, 3], scale: "1e100" }, "range", /divide the values by the largest/],
    [{ values: [1, 2, 3], scale: "1e-100" }, "range", /divide the values by the largest/],
    [{ spread: "1e100" }, "rounding", /no correct digit/],
  ])("on %j is %s", async (options, limit, sentence) => {
    expect((await study(options)).verdict).toEqual({ limit, sentence: expect.stringMatching(sentence) });
  });
});

describe("a candidate", () => {
  const measure = async (candidate, options) =>
    runOf((await study({ values: [1, 3], candidate, ...options })).accuracy[0], "candidate");

  test("is measured by its worst entry, in any order", async () => {
    const run = await measure({
      invert: async () => ({ values: ["3", "1.001"], weights: ["0.5000005", "1/2"] }),
    });
    expect(run).toMatchObject({ outcome: "ok", measured: 3, measuredInValues: 3, measuredInWeights: 6 });
  });

  test("gets doubles, unless it takes strings", async () => {
    const options = { ...close, precision: 40 };
    expect((await measure({ invert }, options)).measured).toBeLessThan(6);
    expect((await measure({ invert: invertExactly, takesStrings: true }, options)).measured).toBeGreaterThan(
      27,
    );
  });

  test.each([
    [{ status: "no-solution" }, "no-solution"],
    [{ status: "error", message: "singular" }, "error"],
    [{ values: [1, Number.NaN], weights: [0.5, 0.5] }, "error"],
    [{ values: [1], weights: [1] }, "error"],
    [undefined, "error"],
  ])("has no digits for the answer %j", async (answer, outcome) => {
    expect(await measure({ invert: () => answer })).toMatchObject({ outcome, measured: 0 });
  });
});

test.each([
  [{ values: [1, "1.0"] }, /must be distinct/],
  [{ values: [1, 0] }, /values\[1\] must be positive/],
  [{ values: [1, "1e999"] }, /limits are 1e-400 and 1e400/],
  [{ values: [1, 2], weights: [1] }, /2 values but 1 weights/],
  [{ values: [1, 2], weights: [0.5, 0.7] }, /must sum to 1/],
  [{ values: [1, 2], gap: 1 }, /not both/],
  [{ distinct: 13 }, /limit is 12/],
  [{ spread: 1 }, /must exceed 1/],
  [{ smallestWeight: 0.5 }, /at most 1\/3/],
  [{ precision: 1001 }, /limit is 1000/],
  [{ precision: "half" }, /a precision is float32/],
  [{ compareWith: null }, /compareWith must be an array/],
  [{ targetDigits: 501 }, /limit is 500/],
  [{ dimension: 10 }, /needs both/],
  [{ dimension: 2, samples: 9 }, /no room for 3/],
  [{ dimension: 1000, samples: 1000, trials: 1000 }, /the limit is 200/],
])("%j is refused", async (options, message) => {
  await expect(study(options)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});
