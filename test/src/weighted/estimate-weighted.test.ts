import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../src/input/input-error.js";
import { drawEigenvalues } from "../../../src/simulation/draw-eigenvalues.js";
import { estimateWeighted } from "../../../src/weighted/estimate-weighted.js";
import { isThorough, runs } from "../../effort.js";
import { seed } from "../../seed.js";
import { expectOften, requests } from "./cases.js";

function fitsOf(trials, [values, multiplicities, samples, field = "complex"], options = {}) {
  return Array.from({ length: trials }, (_, trial) => {
    const eigenvalues = drawEigenvalues({
      values,
      multiplicities,
      samples,
      law: `${field}-gaussian`,
      seed,
      trial,
    });
    return estimateWeighted({ eigenvalues, samples, field, ...options });
  });
}

const isNear = (values) => (fit) =>
  values.every((value, i) => Math.abs(fit.values[i] - value) < 4 * fit.standardErrors.values[i]);

describe("on any spectrum", () => {
  it("gives positive, ordered, bounded values, positive weights, and finite error bars around them", () => {
    fc.assert(
      fc.property(requests, (request) => {
        const fit = estimateWeighted(request);
        const rounding = 1 + 1e-12;
        expect(JSON.stringify(fit)).not.toContain("null");
        expect(fit.values).toHaveLength(request.distinct ?? fit.distinct);
        for (const [i, value] of fit.values.entries()) expect(value).toBeGreaterThan(fit.values[i - 1] ?? 0);
        expect(fit.values.at(-1)).toBeLessThanOrEqual(Math.max(...request.eigenvalues) * rounding);
        expect(Math.min(...fit.weights) * rounding).toBeGreaterThanOrEqual(1 / request.eigenvalues.length);
        expect(fit.weights.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 12);
        for (const part of ["values", "weights"]) {
          for (const [i, [low, high]] of fit.intervals[part].entries()) {
            expect(0 < low && low <= fit[part][i] && fit[part][i] <= high).toBe(true);
            expect(fit.standardErrors[part][i]).toBeGreaterThanOrEqual(0);
          }
        }
      }),
      runs(400),
    );
  });

  it("takes the eigenvalues in any order, and leaves them as they are", () => {
    const eigenvalues = drawEigenvalues({ values: [1, 3], multiplicities: [10, 10], samples: 15, seed });
    const reversed = Object.freeze([...eigenvalues].reverse());
    expect(estimateWeighted({ eigenvalues: reversed, samples: 15 })).toEqual(
      estimateWeighted({ eigenvalues, samples: 15 }),
    );
  });
});

describe("recovers", () => {
  it.each([
    ["unequal weights", [[1, 3, 10], [6, 18, 36], 160, "real"]],
    ["a population with three times the samples' dimension", [[1, 6], [60, 30], 30]],
    ["a spike", [[1, 8], [59, 1], 200, "real"]],
    ["a dip", [[0.1, 1], [2, 58], 300, "real"]],
    ["values nine decades apart", [[1, 1e4, 1e9], [10, 10, 10], 60]],
    ["four lone values", [[1, 2, 4, 8], [1, 1, 1, 1], 1000, "real"]],
    ["white noise", [[2], [50], 100, "real"]],
  ])("%s, and picks their number", (_, model) => {
    const isRight = (fit) =>
      fit.distinct === model[0].length && fit.converged && fit.identifiable.every(Boolean);
    expectOften(fitsOf(100, model), 0.93, (fit) => isRight(fit) && isNear(model[0])(fit));
  });

  it.runIf(isThorough)("L = 3 in 95% of draws of (1, 3, 5) at N = 150", () => {
    const fits = fitsOf(300, [[1, 3, 5], [50, 50, 50], 400]);
    expectOften(fits, 0.95, ({ distinct }) => distinct === 3);
    expect(fits[0].selection.by).toBe("test");
    expect(fits[0].selection.candidates.slice(0, 3).map(({ distinct }) => distinct)).toEqual([1, 2, 3]);
  });

  it("close values when their multiplicities are known", () => {
    const multiplicities = [10, 20, 30];
    const fits = fitsOf(100, [[1, 1.5, 2], multiplicities, 600], { multiplicities });
    expectOften(fits, 0.99, isNear([1, 1.5, 2]));
    expect(fits[0]).toMatchObject({ weights: [1 / 6, 1 / 3, 1 / 2], standardErrors: { weights: [0, 0, 0] } });
  });

  it("tied eigenvalues as they stand when the samples are countless", () => {
    const { values, weights } = estimateWeighted({ eigenvalues: [1, 3, 3, 3], samples: 1e12 });
    expect(values).toEqual([1, 3].map((value) => expect.closeTo(value, 5)));
    expect(weights).toEqual([0.25, 0.75].map((weight) => expect.closeTo(weight, 1)));
  });

  it("the sample variance and its standard error from one variable", () => {
    const { values, standardErrors } = estimateWeighted({ eigenvalues: [2], samples: 20_000, field: "real" });
    expect(values).toEqual([2]);
    expect(standardErrors.values[0] / (2 * Math.sqrt(2 / 20_000))).toBeCloseTo(1, 1);
  });
});

it.runIf(isThorough)(
  "covers the values of exponential data when it is given their kurtosis, and not otherwise",
  () => {
    const model = { values: [1, 3], multiplicities: [20, 20], samples: 200, law: "real-exponential", seed };
    const draws = Array.from({ length: 600 }, (_, trial) => drawEigenvalues({ ...model, trial }));
    const fitsWith = (kurtosis) =>
      draws.map((eigenvalues) =>
        estimateWeighted({ eigenvalues, samples: 200, field: "real", distinct: 2, kurtosis }),
      );
    const covers = ({ intervals: { values } }) => values[1][0] <= 3 && 3 <= values[1][1];
    expectOften(fitsWith(6), 0.92, covers);
    expect(() => expectOften(fitsWith(0), 0.92, covers)).toThrow();
  },
);

describe("says", () => {
  const model = [[1, 5], [30, 30], 200];

  it("that too few values do not fit", () => {
    expectOften(fitsOf(50, model, { distinct: 1 }), 0.99, ({ goodnessOfFit }) => goodnessOfFit.pValue < 1e-6);
  });

  it("that a value too many is not identifiable", () => {
    expectOften(fitsOf(100, model, { distinct: 3 }), 0.9, ({ identifiable }) => identifiable.includes(false));
  });

  it("that a square data matrix fits, however small its least eigenvalue", () => {
    const fits = fitsOf(1000, [[1], [20], 20, "real"], { distinct: 1 });
    expectOften(fits, 0.997, ({ goodnessOfFit }) => goodnessOfFit.pValue > 1e-4);
  });

  it("that the component behind constant variables is not identifiable", () => {
    const fits = Array.from({ length: 100 }, (_, trial) => {
      const others = drawEigenvalues({ values: [1, 3], multiplicities: [20, 20], samples: 200, seed, trial });
      return estimateWeighted({ eigenvalues: [0, 0, ...others], samples: 200 });
    });
    expectOften(fits, 0.97, ({ identifiable }) => identifiable.join() === "false,true,true");
  });

  it("that it did not converge, on three pairs from 30 real samples", () => {
    const eigenvalues = [0.47, 1.4, 3, 6.3, 9.2, 24];
    expect(estimateWeighted({ eigenvalues, samples: 30, field: "real", distinct: 3 }).converged).toBe(false);
  });
});

describe("lone values", () => {
  const spiked = [[1, 5, 10, 20], [97, 1, 1, 1], 200, "real"];
  const powers = (length, base) => Array.from({ length }, (_, k) => base ** k);

  it("are counted, and covered by their intervals", () => {
    expectOften(fitsOf(200, spiked), 0.9, ({ distinct }) => distinct === 4);
    const fits = fitsOf(400, spiked, { distinct: 4 });
    for (const [i, value] of spiked[0].entries()) {
      expectOften(fits, 0.92, ({ intervals: { values } }) => values[i][0] <= value && value <= values[i][1]);
    }
  });

  it.each([
    ["eight single values", [powers(8, 4), Array(8).fill(1), 200, "real"]],
    ["forty single values", [powers(40, 2), Array(40).fill(1), 2000]],
    ["eight double values", [powers(8, 4), Array(8).fill(2), 200, "real"]],
    ["ten spikes over a bulk", [powers(11, 4), [50, ...Array(10).fill(1)], 100, "real"]],
  ])("leave no misfit: %s", (_, model) => {
    const fits = fitsOf(100, model);
    expectOften(fits, 0.98, ({ goodnessOfFit }) => goodnessOfFit.pValue > 0.01);
    expectOften(fits, 0.9, ({ distinct }) => distinct === model[0].length);
  });

  // 2,000 standardized errors have a mean within 0.13 of 0 and a mean square within 0.19 of 1, at six standard
  // errors. The sample eigenvalues themselves are over half a standard deviation off.
  it.each([
    ["a spike over a wide bulk", 1, [[1, 5], [59, 1], 300, "real"]],
    ["a double value under a bulk", 0, [[0.2, 1], [2, 30], 300]],
  ])("have the mean and variance that they claim: %s", (_, i, model) => {
    const errors = fitsOf(2000, model, { multiplicities: model[1] }).map(
      ({ values, standardErrors }) => (values[i] / model[0][i] - 1) / (standardErrors.values[i] / values[i]),
    );
    expect(Math.abs(errors.reduce((sum, x) => sum + x) / 2000)).toBeLessThan(0.13);
    expect(Math.abs(errors.reduce((sum, x) => sum + x * x, 0) / 2000 - 1)).toBeLessThan(0.19);
  });

  it("are joined again where the given L or multiplicities say so", () => {
    const request = { eigenvalues: [1, 8, 13], samples: 200, field: "real" };
    expect(estimateWeighted(request).distinct).toBe(3);
    for (const order of [{ distinct: 2 }, { multiplicities: [1, 2] }]) {
      expect(estimateWeighted({ ...request, ...order }).values[1] / 10.5).toBeCloseTo(1, 1);
    }
  });
});

it.each([
  [{ eigenvalues: [] }, /must not be empty/],
  [{ eigenvalues: [0, 0] }, /all eigenvalues are zero/],
  [{ eigenvalues: [1, -1] }, /eigenvalues\[1\] is negative/],
  [{ eigenvalues: [1, Number.NaN] }, /eigenvalues\[1\] must be a finite number/],
  [{ eigenvalues: [1e-60, 1e60] }, /limited to a ratio of 1e\+100/],
  [{ eigenvalues: [5e-324, 5e-324], distinct: 2 }, /outside the range of float64/],
  [{ samples: 2 }, /rank of at most 2/],
  [{ samples: 4.5 }, /samples must be a positive integer/],
  [{ distinct: 0 }, /distinct must be a positive integer/],
  [{ distinct: 4 }, /only 3 eigenvalues/],
  [{ distinct: 33 }, /limited to 32/],
  [{ multiplicities: [1, 1] }, /must sum to/],
  [{ multiplicities: [1, 2], distinct: 3 }, /there are 2 multiplicities/],
  [{ field: "Real" }, /field must be/],
  [{ kurtosis: -1.5 }, /kurtosis must/],
  [{ kurtosis: 1e7 }, /kurtosis is limited/],
  [{ kurtosis: "6" }, /kurtosis must/],
  [{ level: 95 }, /level must lie strictly between 0 and 1/],
])("refuses %j", (change, message) => {
  const call = () => estimateWeighted({ eigenvalues: [1, 2, 3], samples: 10, ...change });
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
