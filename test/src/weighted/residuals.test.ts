// The float64 residuals are M r/w, where r is the oracle's.

import fc from "fast-check";
import { expect, it } from "vitest";
import { weightedResidualCovariance } from "../../../oracles/weighted/residual-covariance.js";
import { weightedResiduals } from "../../../oracles/weighted/residuals.js";
import { divide } from "../../../src/arithmetic/complex.js";
import { readSpectrum } from "../../../src/input/spectrum.js";
import { drawEigenvalues } from "../../../src/simulation/draw-eigenvalues.js";
import { poseProblem } from "../../../src/weighted/problem.js";
import { clearance, residualCovariance, residualMean } from "../../../src/weighted/residual-law.js";
import { response } from "../../../src/weighted/residuals.js";
import { readSample } from "../../../src/weighted/sample.js";
import { runs } from "../../effort.js";

const toNumbers = ({ re, im }) => ({ re: Number(re), im: Number(im) });
const modulus = ({ re, im }) => Math.hypot(re, im);
const distance = (a, b) => Math.hypot(a.re - b.re, a.im - b.im);

/** A draw with the estimator's own points, and its model in the sample's unit. c runs from 1e-8 to 12. */
const cases = fc
  .record({
    parts: fc.array(fc.tuple(fc.constantFrom(1.1, 3, 1000), fc.integer({ min: 1, max: 12 })), {
      minLength: 1,
      maxLength: 3,
    }),
    samples: fc.constantFrom(3, 20, 100, 1e8),
    seed: fc.nat(),
  })
  .map(({ parts, samples, seed }) => {
    const rising = parts.map((_, i) => parts.slice(0, i + 1).reduce((value, [step]) => value * step, 1));
    const counts = parts.map(([, count]) => count);
    const eigenvalues = drawEigenvalues({ values: rising, multiplicities: counts, samples, seed });
    const sample = readSample(readSpectrum({ eigenvalues, samples }), { field: "real", kurtosis: 0 });
    const { probes } = poseProblem(sample, [], 1);
    const values = rising.map((value) => value / sample.unit);
    const model = { values, weights: counts.map((count) => `${count}/${sample.dimension}`), digits: 20 };
    return {
      eigenvalues: eigenvalues.map((x) => x / sample.unit),
      samples,
      probes,
      model,
      population: { values, counts },
    };
  });

it("computes the oracle's residuals", () => {
  fc.assert(
    fc.property(cases, ({ eigenvalues, samples, probes, model, population }) => {
      const exact = weightedResiduals({ ...model, eigenvalues, samples, points: probes.map(({ z }) => z) });
      for (const [j, { z, w, observed }] of probes.entries()) {
        // Each sum has N + 1 terms of a few operations, and its terms' moduli sum to at most |z|/Im z times its own
        // imaginary part's, or λ_max/Im z times. An error in w is magnified by |w|/Im w in each u.
        const relative =
          (Number.EPSILON * (eigenvalues.length + 8) * (modulus(z) + eigenvalues.at(-1))) / z.im;
        const image = toNumbers(exact.images[j]);
        expect(distance(w, image)).toBeLessThanOrEqual(relative * modulus(image));
        const residual = { re: observed.re / samples, im: observed.im / samples };
        let size = modulus(residual);
        for (const [i, value] of population.values.entries()) {
          const [u, mass] = [response(w, value), population.counts[i] / samples];
          residual.re -= mass * u.re;
          residual.im -= mass * u.im;
          size += (mass * modulus(u) * modulus(w)) / w.im;
        }
        expect(distance(residual, divide(toNumbers(exact.residuals[j]), image))).toBeLessThanOrEqual(
          relative * size,
        );
      }
    }),
    runs(30),
  );
});

it("computes the oracle's mean and covariance", () => {
  const laws = fc.record({
    field: fc.constantFrom("real", "complex"),
    kurtosis: fc.constantFrom(0, -0.6, 6),
  });
  fc.assert(
    fc.property(cases, laws, ({ eigenvalues, samples, probes, model, population }, law) => {
      const ws = probes.map(({ w }) => w).filter((w) => clearance(w, population, samples) > 0.1);
      fc.pre(ws.length > 0);
      const ratio = `${eigenvalues.length}/${samples}`;
      const exact = weightedResidualCovariance({ ...model, ratio, points: ws, ...law });
      const lower = residualCovariance(ws, population, { ...law, samples });
      const covariance = (a, b) => lower[Math.max(a, b)][Math.min(a, b)];
      // Part `k` of M r, as a combination of the two parts of M r/w.
      const mix = (k, part) => {
        const [{ re, im }, first] = [ws[k >> 1], k & ~1];
        return k % 2 ? im * part(first) + re * part(first + 1) : re * part(first) - im * part(first + 1);
      };
      const biases = ws.flatMap((w) => Object.values(residualMean(w, population, { ...law, samples })));
      const deviation = (k) => Math.sqrt(Number(exact.matrix[k][k]) + Number(exact.matrix[k ^ 1][k ^ 1]));
      // Some 40 operations, and two divisions by a D that is at least 0.1. Far under ρ, 1 + u cancels to w/ρ.
      const relative = (k) => 4000 * Number.EPSILON * Math.max(1, model.values.at(-1) / modulus(ws[k >> 1]));
      for (const [a, row] of exact.matrix.entries()) {
        expect(Math.abs(mix(a, (i) => biases[i]) - Number(exact.mean[a]))).toBeLessThanOrEqual(
          relative(a) * deviation(a),
        );
        for (const [b, entry] of row.entries()) {
          const error = mix(a, (i) => mix(b, (j) => covariance(i, j))) - Number(entry);
          expect(Math.abs(error)).toBeLessThanOrEqual(
            (relative(a) + relative(b)) * deviation(a) * deviation(b),
          );
        }
      }
    }),
    runs(20),
  );
});
