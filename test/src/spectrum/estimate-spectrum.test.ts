import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../src/input/input-error.js";
import { support } from "../../../src/limiting-law/support.js";
import { drawEigenvalues } from "../../../src/simulation/draw-eigenvalues.js";
import { estimateSpectrum } from "../../../src/spectrum/estimate-spectrum.js";
import { estimateWeighted } from "../../../src/weighted/estimate-weighted.js";
import { runs } from "../../effort.js";
import { seed } from "../../seed.js";
import { expectOften, requests } from "../weighted/cases.js";

const repeated = (values, counts) => values.flatMap((value, i) => Array(counts[i]).fill(value));
const evenly = (from, to, length) =>
  Array.from({ length }, (_, k) => from + ((to - from) * k) / (length - 1));

/** Szegő's approximation to the eigenvalues of the matrix r^|i − j|. */
const toeplitz = (r, length) =>
  evenly(1, length, length).map(
    (k) => (1 - r * r) / (1 + r * r + 2 * r * Math.cos((Math.PI * k) / (length + 1))),
  );

function estimatesOf(trials, values, samples, field = "real") {
  const model = { values, multiplicities: values.map(() => 1), samples, law: `${field}-gaussian`, seed };
  return Array.from({ length: trials }, (_, trial) => {
    const request = { eigenvalues: drawEigenvalues({ ...model, trial }), samples, field };
    return { request, ...estimateSpectrum(request) };
  });
}

const errorOf = (estimates, truth) =>
  truth.reduce((sum, value, i) => sum + (estimates[i] / value - 1) ** 2, 0);
const isAscending = (values) =>
  values.every((value, i) => value > 0 && value < Infinity && value >= (values[i - 1] ?? 0));

it("gives N positive, ascending eigenvalues and two whole populations on any spectrum", () => {
  fc.assert(
    fc.property(requests, ({ eigenvalues, samples, field, kurtosis }) => {
      const estimate = estimateSpectrum({ eigenvalues, samples, field, kurtosis });
      expect(JSON.stringify(estimate)).not.toContain("null");
      for (const part of [estimate, estimate.fits.discrete, estimate.fits.smooth]) {
        expect(part.eigenvalues).toHaveLength(eigenvalues.length);
        expect(isAscending(part.eigenvalues)).toBe(true);
      }
      for (const { values, weights } of Object.values(estimate.fits)) {
        expect(isAscending(values) && isAscending(weights.toSorted((a, b) => a - b))).toBe(true);
        expect(weights.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 12);
      }
    }),
    runs(100),
  );
});

describe.each([
  ["two values", repeated([1, 5], [20, 20]), 160, "complex", ["discrete"]],
  ["spikes over noise", repeated([1, 5, 10, 20], [57, 1, 1, 1]), 300, "real", ["discrete", "either"]],
  ["an even spectrum", evenly(1, 10, 50), 150, "real", ["smooth", "either"]],
  ["a Toeplitz matrix", toeplitz(0.5, 50), 150, "real", ["smooth", "either"]],
  ["spikes over an even spectrum", [...evenly(1, 3, 47), 8, 15, 30], 150, "complex", ["smooth", "either"]],
  ["twice as many variables as samples", evenly(1, 10, 60), 30, "real", ["smooth", "either"]],
])("on %s", (_, truth, samples, field, shapes) => {
  it("tells the shape, and halves the sample eigenvalues' squared error", () => {
    const estimates = estimatesOf(30, truth, samples, field);
    expectOften(estimates, 0.97, ({ shape }) => shapes.includes(shape));
    expectOften(
      estimates,
      0.95,
      ({ eigenvalues, request }) => 2 * errorOf(eigenvalues, truth) < errorOf(request.eigenvalues, truth),
    );
  });
});

it("says smooth, and beats the few values, where the samples are many", () => {
  const truth = evenly(1, 4, 60);
  const estimates = estimatesOf(20, truth, 1500);
  expectOften(
    estimates,
    0.95,
    ({ fits }) => 2 * errorOf(fits.smooth.eigenvalues, truth) < errorOf(fits.discrete.eigenvalues, truth),
  );
  expect(estimates.map(({ shape }) => shape)).toContain("smooth");
});

it("keeps eigenvalues that the samples resolve, and does not call them a few values", () => {
  const eigenvalues = evenly(1, 10, 30);
  const estimate = estimateSpectrum({ eigenvalues, samples: 1e9 });
  expect(estimate.eigenvalues).toEqual(eigenvalues.map((value) => expect.closeTo(value, 5)));
  expect(estimate.shape).toBe("either");
});

it("gives the weighted estimator's population, and a smooth one that the limiting law takes", () => {
  const [{ request, fits }] = estimatesOf(1, [...evenly(1, 10, 39), 50], 200);
  const { values, weights } = estimateWeighted(request);
  expect(fits.discrete.values).toEqual(values.map((value) => expect.closeTo(value, 12)));
  expect(fits.discrete.weights).toEqual(weights);
  expect(support({ ...fits.smooth, ratio: 0.2 }).intervals).toHaveLength(2);
});

it("does not depend on the unit", () => {
  const [{ request, eigenvalues, shape }] = estimatesOf(1, evenly(1, 10, 40), 120);
  const scaled = estimateSpectrum({ ...request, eigenvalues: request.eigenvalues.map((x) => x * 2 ** -600) });
  expect(scaled).toMatchObject({ shape, eigenvalues: eigenvalues.map((x) => x * 2 ** -600) });
});

it.each([
  [{ eigenvalues: [0, 0] }, /all eigenvalues are zero/],
  [{ samples: 2 }, /rank of at most 2/],
  [{ field: "Real" }, /field must be/],
  [{ kurtosis: -3 }, /kurtosis must/],
])("refuses %j", (change, message) => {
  const call = () => estimateSpectrum({ eigenvalues: [1, 2, 3], samples: 10, ...change });
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
