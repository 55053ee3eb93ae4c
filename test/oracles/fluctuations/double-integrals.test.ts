// The closed forms of the variances, exact and fast, against the paper's double contour integrals.

import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracles from "../../../oracles/index.js";
import * as fast from "../../../src/index.js";
import { runs } from "../../effort.js";
import { expectNear, FIFTEEN_DIGITS, TWELVE_DIGITS } from "../../src/agreement.js";
import { laws, models, scaleUpTo } from "../../src/arbitraries.js";
import { expectSameAnswer } from "../digits.js";
import { isRefuted, nudged } from "../requests.js";

/** A unit in this digit is far below the rounding of a double. */
const DIGITS = 19;

const [oracleOps, fastOps] = [{ ...oracles }, { ...fast }];

/** Models whose tightest gap is wide enough for a contour of a few dozen nodes. */
const separable = models(3, scaleUpTo(50)).filter(
  (model) => oracles.support({ ...model, ratio: 2 * model.ratio, digits: 1 }).separable,
);

const agreement = (op, source, alter = (request) => request) =>
  fc.property(source, laws, fc.integer({ min: 1, max: 4 }), (model, law, order) => {
    const request = { ...model, ...law, order, digits: DIGITS };
    const integral = oracleOps[op]({ ...alter(request), route: "quadrature", workingDigits: 250 });
    expectSameAnswer(integral, oracleOps[op](request));
    // The least kurtosis cancels the variance of the trace, which leaves the fast formulas no relative digits.
    if (law.kurtosis < 0) return;
    const share = op === "mestreCovariance" ? TWELVE_DIGITS : FIFTEEN_DIGITS;
    expectNear(fastOps[op](request).matrix.flat(), integral.matrix.flat(), share);
  });

test.each([
  ["momentCovariance", 150, models(6, scaleUpTo(20))],
  ["covariance", 40, models(3, scaleUpTo(20))],
  ["knownCovariance", 30, models(3, scaleUpTo(20))],
  ["mestreCovariance", 20, separable],
])("%s is the double integral on %i models, and not that of a slightly other c", (op, count, source) => {
  fc.assert(agreement(op, source), runs(count));
  const otherRatio = (request) => ({ ...request, ratio: nudged(request.ratio, DIGITS - 2) });
  expect(isRefuted(agreement(op, source, otherRatio))).toBe(true);
});
