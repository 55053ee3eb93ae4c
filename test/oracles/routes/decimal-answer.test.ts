// The decimal routes against the proved ones, and the fast estimator directly against the decimal routes.
// The covariances have a file of their own, double-integrals.test.ts.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../oracles/index.js";
import { ROUTE_NAMES } from "../../../oracles/input/options.js";
import { decimalAnswer } from "../../../oracles/routes/decimal-answer.js";
import { decimalWork, MAX_WORK } from "../../../oracles/routes/decimal-work.js";
import { ORACLES } from "../../../oracles/routes/table.js";
import { opNames } from "../../../properties/ops/shapes.js";
import * as library from "../../../src/index.js";
import { runs } from "../../effort.js";
import { expectNear, expectSameOutcome, TWELVE_DIGITS } from "../../src/agreement.js";
import { models, powerOfTen, scaleUpTo, spectra } from "../../src/arbitraries.js";
import { expectSameAnswer, numbersOf } from "../digits.js";
import { touching } from "../limiting-law/models.js";
import { isRefuted, nudged } from "../requests.js";

const DIGITS = 20;
const fast = { ...library };
const exactAnswer = (request) => ORACLES[request.op].oracle({ ...request, digits: DIGITS });

const samples = spectra(3, 40).map((each) => ({ ...each, distinct: each.multiplicities.length }));
const laws = models(4, scaleUpTo(100));
const REQUESTS = {
  moments: samples.map((each) => ({ ...each, order: 2 * each.distinct })),
  invert: models(4, scaleUpTo(20)).map(({ values, weights }) => ({
    moments: Array.from({ length: 2 * values.length }, (_, k) =>
      values.reduce((total, value, i) => total + weights[i] * value ** k, 0),
    ),
  })),
  estimate: samples,
  estimateEqual: samples,
  estimateKnown: samples,
  mestre: samples,
  density: fc.tuple(laws, powerOfTen(-3, 1)).map(([model, share]) => ({
    ...model,
    points: [...model.values, share * model.values[0]],
  })),
  support: laws,
};

/** The request with the numbers of its main list all off in the last digits. */
function withFault(request) {
  const name = ["eigenvalues", "moments", "values"].find((each) => each in request);
  return { ...request, [name]: request[name].map((x) => nudged(x, DIGITS - 2)) };
}

describe.each(Object.keys(REQUESTS))("%s", (op) => {
  const agreement = (alter) =>
    fc.property(REQUESTS[op], (fields) => {
      const decimal = decimalAnswer(alter({ op, ...fields }), DIGITS);
      // Only a tie or a zero among the values of unequal multiplicities is beyond the decimal routes.
      fc.pre(op !== "estimateKnown" || decimal.status !== "unsettled");
      expectSameAnswer(decimal, exactAnswer({ op, ...fields }));
      if ("case" in decimal) expectSameOutcome(() => fast[op](fields), decimal);
      else expectNear(numbersOf(fast[op](fields)), numbersOf(decimal), TWELVE_DIGITS);
    });

  test("has the proved answer, and the fast estimator is within its promise of that", () => {
    fc.assert(
      agreement((request) => request),
      { ...runs(25), maxSkipsPerRun: 0.2 },
    );
  });

  test("differs once the request is off in the last digits", () => {
    expect(isRefuted(agreement(withFault))).toBe(true);
  });
});

const one = { values: [1], weights: [1] };

test.each([
  ["a singular Γ", { op: "estimate", eigenvalues: [0, 0], samples: 3, distinct: 2 }],
  ["equal values", { op: "estimateEqual", eigenvalues: [1, 3], samples: 8, distinct: 2 }],
  ["a value of zero", { op: "estimateEqual", eigenvalues: [0, 1, 1, 4], samples: 3, distinct: 2 }],
  [
    "no ordered solution",
    { op: "estimateKnown", eigenvalues: [1, 1, 1], samples: 5, multiplicities: [1, 2] },
  ],
  ["only zeros", { op: "estimateKnown", eigenvalues: [0, 0, 0], samples: 5, multiplicities: [1, 2] }],
  [
    "M past 2^32",
    { op: "mestre", eigenvalues: [1, 1 + 2 ** -52, 1e100], samples: 2 ** 52, multiplicities: [1, 2] },
  ],
  ["many ties", { op: "moments", eigenvalues: Array(5e4).fill(0.1).fill(3, 100), samples: 1e5, order: 6 }],
  ["points on the edges", { op: "density", ...one, ratio: 0.25, points: [0.25, 1, 2.25] }],
  ["points beside them", { op: "density", ...one, ratio: 0.25, points: [0.25 + 2 ** -54, 2.25 + 2 ** -51] }],
  ["a hard edge", { op: "density", ...one, ratio: 1, points: [1e-40] }],
  ["clusters that touch", { op: "support", ...touching, ratio: "1/9" }],
  ["the point where they do", { op: "density", ...touching, ratio: "1/9", points: ["32/27", 1.2] }],
  ["clusters that nearly touch", { op: "support", ...touching, ratio: `0.${"1".repeat(60)}` }],
  ["c just off 1", { op: "support", values: [1, 2, 3], weights: [1 / 3, 1 / 3, 1 / 3], ratio: 1 }],
])("settles %s", (_, request) => {
  expectSameAnswer(decimalAnswer(request, DIGITS), exactAnswer(request));
});

test("says what it cannot settle, and throws on what is invalid", () => {
  const tie = { op: "estimateKnown", eigenvalues: [0, 3, 3], samples: 6, multiplicities: [1, 2] };
  expect(exactAnswer(tie).values).toEqual(["2", "2"]);
  expect(decimalAnswer(tie, DIGITS)).toEqual({
    status: "unsettled",
    message: expect.stringContaining("digits"),
  });

  const eigenvalues = Array.from({ length: 5e4 }, (_, i) => i + 1);
  const long = { op: "mestre", eigenvalues, samples: 1e5, multiplicities: [1, 5e4 - 1] };
  expect(decimalWork(long)).toBeGreaterThan(MAX_WORK);
  expect(decimalAnswer(long, DIGITS).status).toBe("unsettled");

  expect(() => decimalAnswer({ ...tie, samples: 1 }, DIGITS)).toThrow(InputError);
});

test("the table has every op of the protocol, and the routes' names are all listed", () => {
  expect(Object.keys(ORACLES)).toEqual(opNames);
  expect(new Set(Object.values(ORACLES).flatMap(({ routes }) => routes))).toEqual(new Set(ROUTE_NAMES));
});
