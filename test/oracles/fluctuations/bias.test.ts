import fc from "fast-check";
import { expect, it } from "vitest";
import * as oracle from "../../../oracles/index.js";
import * as fast from "../../../src/index.js";
import { runs } from "../../effort.js";
import { digits, expectNear, FIFTEEN_DIGITS, TWELVE_DIGITS } from "../../src/agreement.js";
import { laws, models } from "../../src/arbitraries.js";
import { figure1, figure2, rounded, Wide } from "../limiting-law/models.js";

it.for([
  { name: "momentBias", exact: oracle.momentBias, limit: fast.momentCovariance },
  { name: "estimateBias", exact: oracle.estimateBias, limit: fast.covariance },
  { name: "knownBias", exact: oracle.knownBias, limit: fast.knownCovariance },
])("$name confirms 15 digits of the fast bias", ({ exact, limit }) => {
  fc.assert(
    fc.property(models(4, fc.constant(1)), laws, fc.integer({ min: 1, max: 8 }), (model, law, order) => {
      const request = { ...model, ...law, order };
      expectNear(limit(request).bias, exact({ ...request, digits }).bias, FIFTEEN_DIGITS);
    }),
    runs(25),
  );
});

it("mestreBias confirms 12 digits of the fast bias", () => {
  fc.assert(
    fc.property(models(4, fc.constant(1)), laws, (model, law) => {
      fc.pre(fast.support(model).separable);
      const request = { ...model, ...law };
      const truth = oracle.mestreBias({ ...request, digits }).bias;
      expectNear(fast.mestreCovariance(request).bias, truth, TWELVE_DIGITS);
    }),
    runs(25),
  );
});

it("Mestre's biases cancel in the trace, and their digits stand at a higher precision", () => {
  const { bias } = oracle.mestreBias({ ...figure1, digits: 80 });
  expect(
    Wide.sum(...bias)
      .abs()
      .toNumber(),
  ).toBeLessThan(1e-78);
  expect(oracle.mestreBias(figure1)).toEqual({
    status: "ok",
    bias: bias.map((entry) => rounded(entry, 50)),
    route: "enclosure",
    proved: true,
    digits: 50,
  });
});

it("Mestre's bias is exactly zero between neighbours that pull alike, and not if they nearly do", () => {
  const middle = (top) =>
    oracle.mestreBias({ values: [1, 2, top], weights: ["9/20", "1/2", "1/20"], ratio: "0.01", digits: 5 })
      .bias[1];
  expect(middle(3)).toBe("0");
  expect(middle(`3.${"0".repeat(399)}1`)).toMatch(/e-40\d$/);
});

it("the bias of γ̂₁…γ̂₃ is (0, γ₂, 3γ₃) times κ, or times κ + 1 for real data", () => {
  const request = { values: [1, 3], weights: [0.5, 0.5], ratio: 0.5, order: 3 };
  expect(oracle.momentBias(request).bias).toEqual(["0", "5", "42"]);
  expect(oracle.momentBias({ ...request, kurtosis: "-6/5" }).bias).toEqual(["0", "-1", "-8.4"]);
  expect(oracle.momentBias({ ...request, field: "complex", kurtosis: 3 }).bias).toEqual(["0", "15", "126"]);
});

it.for([oracle.knownCovariance, oracle.mestreCovariance])("both routes take the kurtosis (%#)", (limit) => {
  const request = { values: [1, 20], weights: [0.5, 0.5], ratio: 0.01, digits: 3, field: "real" };
  const { matrix } = limit({ ...request, kurtosis: 6 });
  expect(limit({ ...request, kurtosis: 6, route: "quadrature" }).matrix).toEqual(matrix);
  expect(limit(request).matrix).not.toEqual(matrix);
});

it.for([
  [oracle.mestreBias, figure2, "not separable"],
  [oracle.knownBias, { kurtosis: -2.5 }, "at least -2 for real data"],
  [oracle.covariance, { kurtosis: -1.5 }, "at least -1 for complex data"],
  [oracle.mestreCovariance, { kurtosis: "heavy" }, "kurtosis must spell"],
])("a bad request gets an error that names the cause (%#)", ([call, change, message]) => {
  expect(() => call({ ...figure1, ...change })).toThrow(message);
});
