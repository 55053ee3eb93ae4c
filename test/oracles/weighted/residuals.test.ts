import { expect, it } from "vitest";
import { InputError } from "../../../oracles/input/input-error.js";
import { weightedResiduals } from "../../../oracles/weighted/residuals.js";

const request = { eigenvalues: [1], samples: 1, values: [1], weights: [1], points: [{ re: 1, im: 1 }] };

it("gives the residual that follows by hand", () => {
  // w = z − λ = i, and z − w − w/(w − 1) = 1 − (1 − i)/2.
  expect(weightedResiduals(request)).toEqual({
    status: "ok",
    images: [{ re: "0", im: "1" }],
    residuals: [{ re: "0.5", im: "0.5" }],
    route: "decimal",
    proved: false,
    digits: 50,
  });
});

it("counts the zeros of the companion matrix, not those of the sample", () => {
  // With M = 2, 1/w = (1/i + 1/(1 + i))/2 = (1 − 3i)/4, whatever N is.
  for (const eigenvalues of [[1], [0, 0, 1]]) {
    expect(weightedResiduals({ ...request, eigenvalues, samples: 2 }).images).toEqual([
      { re: "0.4", im: "1.2" },
    ]);
  }
});

it("keeps its digits where the residual is 1e-200 of the point", () => {
  // With w = z − 1, the residual is −1/(w − 1).
  const { residuals } = weightedResiduals({ ...request, points: [{ re: 2, im: "3e100" }], digits: 20 });
  expect(residuals).toEqual([{ re: "0", im: "3.3333333333333333333e-101" }]);
});

it.each([
  [{ points: [] }, /points must not be empty/],
  [{ points: [1] }, /points\[0\] must have the fields re and im/],
  [{ points: [{ re: 1, im: 0 }] }, /points\[0\].im must be positive/],
  [{ points: Array(101).fill({ re: 1, im: 1 }) }, /the limit is 100/],
  [{ weights: [0.5] }, /sum to 1/],
])("refuses bad input %#", (change, message) => {
  expect(() => weightedResiduals({ ...request, ...change })).toThrow(InputError);
  expect(() => weightedResiduals({ ...request, ...change })).toThrow(message);
});
