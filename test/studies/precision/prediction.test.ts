import fc from "fast-check";
import { expect, test } from "vitest";
import { multiply, rational } from "../../../oracles/arithmetic/rational.js";
import { invert } from "../../../oracles/inversion/invert.js";
import { studyPrecision, sweepPrecision } from "../../../studies/index.js";
import { Wide } from "../../../studies/precision/analysis/wide-numbers.js";
import { readPopulation } from "../../../studies/precision/family.js";
import { exactMoments } from "../../../studies/precision/population.js";
import { spell } from "../../../studies/precision/spell.js";
import { runs, some } from "../../effort.js";

const grid = [
  { parameter: "gap", from: "1", to: "1e-6", count: 10 },
  { parameter: "distinct", from: 2, to: 6 },
];

test.each(some(["float32", "float64", "double-double", 80]))(
  "over L = 2…6 and δ = 1…1e-6 in %s, it never promises a digit too many, and is of use",
  async (precision) => {
    // The moments of short decimals fit in 80 digits, so without the scale there would be nothing to round.
    const scale = precision === 80 ? "8/7" : "1";
    const { points, calibration } = await sweepPrecision({ axes: grid, precision, scale, workers: 1 });
    expect(points).toHaveLength(50);
    const runs = points.flatMap(({ rounding, algorithms }) => [rounding, ...algorithms]);
    expect(runs.filter(({ predicted, measured }) => predicted > measured + 1)).toEqual([]);
    // Predicting nothing would be safe too.
    expect(calibration.length).toBeGreaterThanOrEqual(3);
    for (const { median } of calibration) expect(median).toBeLessThan(2.5);
  },
);

test("the same holds at any spacing, weights and scale, for the total and for each algorithm's own loss", async () => {
  const atom = fc.tuple(fc.integer({ min: -40, max: 30 }), fc.integer({ min: 0, max: 60 }));
  const axes = [{ parameter: "precision", values: ["float32", "float64", "double-double", 12, 40] }];
  await fc.assert(
    fc.asyncProperty(
      fc.array(atom, { minLength: 1, maxLength: 6 }),
      fc.integer({ min: -40, max: 40 }),
      async (atoms, exponent) => {
        let value = 1;
        const values = atoms.map(([step]) => {
          value *= 1 + 10 ** (step / 10);
          return value;
        });
        const weights = atoms.map(([, size]) => Math.ceil(10 ** (size / 10)));
        const { points } = await sweepPrecision({
          values,
          weights,
          scale: `1e${exponent}`,
          axes,
          workers: 1,
        });
        for (const run of points.flatMap(({ rounding, algorithms }) => [rounding, ...algorithms])) {
          expect(run.predicted).toBeLessThanOrEqual(run.measured + 1);
          if (run.own && run.predicted > 0)
            expect(run.own.predicted).toBeLessThanOrEqual(run.own.measured + 1);
        }
      },
    ),
    runs(25),
  );
});

test("the sensitivities are the derivatives of the exact inversion", async () => {
  const model = { values: ["0.5", "1.25", "1.3", "7"], weights: [1, 5, 2, 3] };
  const { sensitivity } = await studyPrecision({ ...model, compareWith: [] });
  const moments = exactMoments(readPopulation(model));
  const nudge = rational(10n ** 20n + 1n, 10n ** 20n);
  const centre = invert({ moments: moments.map(spell) });
  const nudged = moments.map((_, k) =>
    invert({ moments: moments.with(k, multiply(moments[k], nudge)).map(spell) }),
  );
  for (const part of ["values", "weights"]) {
    for (const [i, truth] of centre[part].entries()) {
      const slopes = nudged.map((moved) =>
        new Wide(moved[part][i]).minus(truth).div(truth).times(1e20).toNumber(),
      );
      const total = slopes.reduce((sum, slope) => sum + Math.abs(slope), 0);
      // They are printed to six digits.
      expect(sensitivity[part][i] / total).toBeCloseTo(1, 5);
      for (const [k, slope] of slopes.entries())
        expect(sensitivity.byMoment[part][i][k] / slope).toBeCloseTo(1, 5);
    }
  }
});
