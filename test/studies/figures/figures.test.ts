import { expect, test } from "vitest";
import { InputError } from "../../../src/input/input-error.js";
import { errorFigure } from "../../../studies/figures/error-figure.js";
import { histogramFigure } from "../../../studies/figures/histogram-figure.js";
import { printedFigure5 } from "../../../studies/figures/printed.js";
import { reproduce } from "../../../studies/figures/reproduce.js";
import { runExperiments } from "../../../studies/figures/trials.js";

const experiment = { measure: "estimates", ...printedFigure5 };

test("a point is the mean square in decibels, with the standard error carried over", () => {
  const printed = { values: [1], ratio: 1, dimensions: [30], mestreDb: [9], proposedDb: [-20] };
  const trials = [
    [8, 0.01, 1],
    [12, 0.01, 0],
  ];
  expect(errorFigure(printed, [trials])).toMatchObject({
    mestreDb: [[30, 10]],
    proposedDb: [[30, -20]],
    standardErrors: { mestreDb: [[30, expect.closeTo(0.8686, 4)]], proposedDb: [[30, 0]] },
    complexShare: [[30, 0.5]],
    largestDifferenceDb: 1,
  });
});

test("a histogram counts the trials with no solution apart", () => {
  const { unsolved, histograms } = histogramFigure(experiment, [[], [1.05, 3]]);
  expect(unsolved).toBe(1);
  expect(histograms[0].meanSquare.mean).toBeCloseTo(36, 10);
  expect(histogramFigure(experiment, [[]]).histograms[0].meanSquare).toBeNull();
});

test("no two trials share a draw, and more trials extend fewer", async () => {
  const experiments = [experiment, { ...experiment }];
  const run = async (trials) => [
    ...(await runExperiments(experiments, { trials, seed: 1, workers: 1 })).values(),
  ];
  const [few, many] = [await run(3), await run(120)];
  expect(new Set(many.flat().map(String)).size).toBe(240);
  expect(many.map((outcomes) => outcomes.slice(0, 3))).toEqual(few);
});

test("progress rises to its total", async () => {
  const reports = [];
  await reproduce({ trials: 1, workers: 1, onProgress: (done, total) => reports.push(done / total) });
  expect(reports).toEqual(Array.from({ length: 12 }, (_, done) => done / 11));
});

test.each([{ trials: 0 }, { trials: 2.5 }, { trials: 100_001 }, { seed: -1 }])(
  "refuses %o",
  async (options) => {
    await expect(reproduce(options)).rejects.toThrow(InputError);
  },
);
