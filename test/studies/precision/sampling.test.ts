import { expect, test } from "vitest";
import { estimate } from "../../../src/inversion/estimate.js";
import { drawEigenvalues } from "../../../src/simulation/draw-eigenvalues.js";
import { studyPrecision } from "../../../studies/index.js";

const sampling = async (options) =>
  (await studyPrecision({ compareWith: [], trials: 0, workers: 1, ...options })).sampling;

test("the standard errors are √Θ/M, and real data double the variance", async () => {
  const model = { values: [1, 3], dimension: 60, samples: 120 };
  for (const [field, factor] of Object.entries({ complex: 1, real: 2 })) {
    const { standardErrors, relativeErrors } = await sampling({ ...model, field });
    const diagonal = [...standardErrors.weights, ...standardErrors.values].map((error) => (120 * error) ** 2);
    for (const [i, entry] of [1113 / 32, 1113 / 32, 765 / 8, 1981 / 8].entries()) {
      expect(diagonal[i] / (factor * entry)).toBeCloseTo(1, 4);
    }
    expect(standardErrors.values[1] / relativeErrors.values[1]).toBeCloseTo(3, 4);
  }
});

test("neighbours are told apart from the stated M on, and not 2% below it", async () => {
  const model = { values: ["1", "1.2", "2"], dimension: 30, samples: 60 };
  for (const [pair, needed] of (await sampling(model)).resolution.entries()) {
    const resolved = async (size) => (await sampling({ ...model, ...size })).resolution[pair].resolved;
    const [alone, together] = [needed.samplesAtSameDimension, needed.samplesAtSameRatio].map(Number);
    const grown = (samples) => ({ samples: 2 * Math.ceil(samples / 2), dimension: Math.ceil(samples / 2) });
    expect(await resolved({ samples: alone })).toBe(true);
    expect(await resolved({ samples: Math.floor(0.98 * alone) })).toBe(false);
    expect(await resolved(grown(together))).toBe(true);
    expect(await resolved(grown(0.98 * together))).toBe(false);
  }
});

test("at that M, simulated estimates scatter as far as it says", async () => {
  const values = [1, 1.1];
  const { resolution } = await sampling({ values, dimension: 20, samples: 40 });
  const samples = Number(resolution[0].samplesAtSameDimension);
  const estimates = Array.from({ length: 400 }, (_, trial) => {
    const eigenvalues = drawEigenvalues({ values, multiplicities: [10, 10], samples, seed: 1, trial });
    return estimate({ eigenvalues, samples, distinct: 2 }).values;
  });
  // The median error is 0.6745 standard errors, and unlike the variance it ignores the heavy tails.
  const halfWidths = values.map((value, i) => {
    const errors = estimates.map((found) => Math.abs((found?.[i] ?? 0) - value)).sort((a, b) => a - b);
    return (1.96 * errors[200]) / 0.6745;
  });
  // Each median has a standard error of 5.8%, so 25% is a false alarm once in 50,000 seeds.
  expect(Math.abs((halfWidths[0] + halfWidths[1]) / 0.1 - 1)).toBeLessThan(0.25);
});

test("the share of inadmissible draws is that of an independent simulation", async () => {
  const { draws } = await sampling({ values: [1, 3, 5], dimension: 30, samples: 80, trials: 1000 });
  expect(draws.multiplicities).toEqual([10, 10, 10]);
  // 53% of 3,000 draws made apart from this project. Four standard errors of the difference and its rounding: a false alarm in 6e-5.
  expect(Math.abs(draws.inadmissibleShare - 0.53)).toBeLessThan(
    4 * Math.sqrt(0.25 / 1000 + 0.25 / 3000) + 0.005,
  );
  expect(draws.interval[1] - draws.interval[0]).toBeCloseTo(2 * 1.96 * Math.sqrt(0.25 / 1000), 2);
});

test("a tiny weight keeps one dimension, and a large N gets no draws unless asked", async () => {
  const tiny = await sampling({ smallestWeight: "1e-9", dimension: 7, samples: 20, trials: 3 });
  expect(tiny.draws.multiplicities).toEqual([1, 3, 3]);
  expect((await sampling({ dimension: 1e5, samples: 1e6, trials: undefined })).draws).toBeNull();
});
