import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { weightedResidualCovariance } from "../../../oracles/weighted/residual-covariance.js";
import { divide, multiply } from "../../../src/arithmetic/complex.js";
import { drawEigenvalues } from "../../../src/simulation/draw-eigenvalues.js";
import { probeAt } from "../../../src/weighted/residuals.js";
import { isThorough } from "../../effort.js";
import { findPython } from "../../programs.js";
import { checkCovariance, checkNormality } from "../../statistics/central-limit.js";
import { violations } from "../../statistics/comparison.js";

const model = { values: [1, 3], weights: [0.25, 0.75], ratio: 0.5 };
const points = [
  { re: 0.5, im: 1.5 },
  { re: 4, im: 3 },
];

const python = findPython("mpmath");
const byDifferentiation = `
import json
from mpmath import mp, mpc, mpf, diff, log, nstr, conj
mp.dps = 80
ws = [mpc(0.5, 1.5), mpc(4, 3)]
d = lambda a, b: 1 - (mpf(1) / 4 / (a - 1) / (b - 1) + mpf(27) / 4 / (a - 3) / (b - 3)) / 2
kernel = lambda a, b: -(a * b) ** 2 * diff(lambda x, y: 2 * log(d(x, y)) + 6 * d(x, y), (a, b), (1, 1))
bias = lambda w: w * w / 2 * diff(lambda x: log(d(x, x)) + 6 * d(x, x), w)
# Re r = (r + conj r)/2 and Im r = (r - conj r)/2i.
parts = [[(s, w), (conj(s), conj(w))] for w in ws for s in (mpc(0.5), mpc(0, -0.5))]
show = lambda x: nstr(x.real, 40).rstrip("0")
print(json.dumps({
    "mean": [show(sum(s * bias(w) for s, w in p)) for p in parts],
    "matrix": [[show(sum(s * t * kernel(a, b) for s, a in p for t, b in q)) for q in parts] for p in parts],
}))`;

import { seed } from "../../seed.js";

it.skipIf(!python)("agrees to 40 digits with mpmath's numerical derivatives of D and log D", () => {
  const expected = JSON.parse(execFileSync(python, ["-c", byDifferentiation], { encoding: "utf8" }));
  expect(
    weightedResidualCovariance({ ...model, points, field: "real", kurtosis: 6, digits: 40 }),
  ).toMatchObject(expected);
});

it("refuses a point that no z maps to, an unknown field, and a kurtosis that no law has", () => {
  expect(() => weightedResidualCovariance({ ...model, points: [{ re: 3, im: 0.1 }] })).toThrow(/too near/);
  expect(() => weightedResidualCovariance({ ...model, points, field: "octonion" })).toThrow(/field must be/);
  expect(() => weightedResidualCovariance({ ...model, points, kurtosis: -1.5 })).toThrow(/at least -1/);
});

// Each check has a false-alarm rate of 1e-8.
describe.each([
  ["complex-gaussian", { field: "complex" }, { field: "real" }],
  ["real-gaussian", { field: "real" }, { field: "complex" }],
  ["real-uniform", { field: "real", kurtosis: "-6/5" }, { field: "real" }],
])("the residuals of %s draws", (law, right, wrong) => {
  const sampling = {
    values: model.values,
    multiplicities: [10, 30],
    samples: 80,
    law,
    seed,
  };
  const zOf = (w) =>
    model.values.reduce((z, value, i) => {
      const term = multiply(
        { re: model.ratio * model.weights[i] * value, im: 0 },
        divide(w, { re: w.re - value, im: w.im }),
      );
      return { re: z.re + term.re, im: z.im + term.im };
    }, w);
  const residualsOf = (trial) => {
    const sample = { eigenvalues: drawEigenvalues({ ...sampling, trial }), samples: sampling.samples };
    return points.map(zOf).flatMap((z) => {
      const fitted = zOf(probeAt(sample, z).w);
      return [z.re - fitted.re, z.im - fitted.im].map((part) => sampling.samples * part);
    });
  };

  it.runIf(isThorough)("follow their own law, and not its neighbour", () => {
    const residuals = Array.from({ length: 5000 }, (_, trial) => residualsOf(trial));
    const against = (meanLaw, covarianceLaw) => {
      const { mean } = weightedResidualCovariance({ ...model, points, ...meanLaw });
      const { matrix } = weightedResidualCovariance({ ...model, points, ...covarianceLaw });
      const errors = residuals.map((residual) => residual.map((part, k) => part - Number(mean[k])));
      const options = { errors, covariance: matrix.map((row) => row.map(Number)) };
      return violations([...checkCovariance(options), ...checkNormality(options)]).join("\n");
    };
    expect(against(right, right)).toBe("");
    expect(against(right, wrong)).toMatch(/the variance of/);
    expect(against(wrong, right)).toMatch(/the share of z < 0/);
  });
});
