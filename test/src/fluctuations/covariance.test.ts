import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { sum } from "../../../properties/judging/tolerance/arrays.js";
import { covariance, invert, knownCovariance, momentCovariance } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { digits, expectNear, expectOutOfRange, FIFTEEN_DIGITS, fitsFloat64 } from "../agreement.js";
import { laws, models, scaleUpTo } from "../arbitraries.js";

const diagonal = (matrix) => matrix.map((row, i) => row[i]);

test.for([
  { name: "momentCovariance", fast: momentCovariance, exact: oracle.momentCovariance, range: 12 },
  { name: "covariance", fast: covariance, exact: oracle.covariance, range: 170 },
  { name: "knownCovariance", fast: knownCovariance, exact: oracle.knownCovariance, range: 170 },
])(
  "every entry of $name has 15 digits, or the matrix is refused as out of range",
  ({ fast, exact, range }) => {
    fc.assert(
      fc.property(models(7, scaleUpTo(range)), laws, fc.integer({ min: 1, max: 12 }), (model, law, order) => {
        const request = { ...model, ...law, order };
        const truth = exact({ ...request, digits }).matrix;
        if (diagonal(truth).every(fitsFloat64))
          expectNear(fast(request).matrix.flat(), truth.flat(), FIFTEEN_DIGITS);
        else expectOutOfRange(() => fast(request));
      }),
      runs(100),
    );
  },
);

test("the variances of two reference models", () => {
  const unknown = covariance({ values: [1, 3], weights: [0.5, 0.5], ratio: 0.5 });
  expect(diagonal(unknown.matrix)).toEqual([1113 / 32, 1113 / 32, 765 / 8, 1981 / 8]);
  expect(unknown.bias).toEqual([0, 0, 0, 0]);
  const known = knownCovariance({ values: [1, 3, 5], weights: [1 / 3, 1 / 3, 1 / 3], ratio: 3 / 8 });
  expect(diagonal(known.matrix).map((x) => x.toPrecision(6))).toEqual(["62.0697", "555.154", "464.070"]);
});

const real = { values: [1, 3], weights: [0.25, 0.75], ratio: 0.5, field: "real" };
const momentBias = momentCovariance({ ...real, order: 3 }).bias;

test("the bias of the estimate is the response of `invert` to the bias of the moments", () => {
  const step = 2 ** -30;
  const moments = [1, 2.5, 7, 20.5].map((moment, k) => moment + step * (momentBias[k - 1] ?? 0));
  const { values, weights } = invert({ moments });
  const truth = [...real.weights, ...real.values];
  const slopes = [...weights, ...values].map((entry, i) => String((entry - truth[i]) / step));
  // A forward difference errs by about step·|bias| and by rounding over step: both are under 1e-6.
  expectNear(covariance(real).bias, slopes, 1e-5);
});

test("the bias with known weights solves the linearized moment equations", () => {
  const { bias } = knownCovariance(real);
  const changes = [1, 2].map((k) =>
    sum(bias.map((x, i) => k * real.weights[i] * real.values[i] ** (k - 1) * x)),
  );
  expectNear(changes, momentBias.slice(0, 2).map(String), 10 * FIFTEEN_DIGITS, momentBias[1]);
});
