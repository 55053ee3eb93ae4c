import { describe, expect, test } from "vitest";
import * as fast from "../../../src/index.js";
import { compareShare, violations } from "../../statistics/comparison.js";

// Each of the 23 comparisons of a true claim is given 1e-7 on each side, so the false-alarm rate is under 1e-5.
// For the means that is by the normal approximation.
const TAIL = 1e-7;
const SIGMAS = 5.2;

/** A 95% interval is held to cover 92% to 97%, which leaves room for the terms of order 1/M. */
const covers = (subject, outcomes) =>
  violations([compareShare({ subject, outcomes, probabilities: [0.92, 0.97], tail: TAIL })]);

const draw = (options, count) =>
  Array.from({ length: count }, (_, trial) => fast.drawEigenvalues({ ...options, seed: 1, trial }));

describe.for([
  { law: "complex-exponential", field: "complex", kurtosis: 3 },
  { law: "real-uniform", field: "real", kurtosis: -1.2 },
])("on $law data", ({ law, field, kurtosis }) => {
  const [values, multiplicities, samples] = [[1, 4], [8, 8], 160];
  const model = { values, weights: [0.5, 0.5], ratio: 0.1, field, order: 3 };
  const spectra = draw({ values, multiplicities, samples, law }, 1200);

  test.for([
    {
      name: "the moments",
      estimates: (eigenvalues) => fast.moments({ eigenvalues, samples, order: 3 }).moments.slice(1),
      limit: fast.momentCovariance,
      truth: [2.5, 8.5, 32.5],
    },
    {
      name: "Mestre's values",
      estimates: (eigenvalues) => fast.mestre({ eigenvalues, samples, multiplicities }).values,
      limit: fast.mestreCovariance,
      truth: values,
    },
  ])("$name follow the limit law with κ, and not the Gaussian one", ({ estimates, limit, truth }) => {
    const answers = spectra.map(estimates);
    const faults = ({ matrix, bias }) =>
      truth.flatMap((entry, i) => {
        const scores = answers.map(
          (answer) => (samples * (answer[i] - entry) - bias[i]) / Math.sqrt(matrix[i][i]),
        );
        const drift = scores.reduce((sum, score) => sum + score) / Math.sqrt(scores.length);
        const inside = scores.map((score) => Math.abs(score) < 1.96);
        return [...covers(`coverage ${i}`, inside), ...(Math.abs(drift) < SIGMAS ? [] : [`mean ${i}`])];
      });
    expect(faults(limit({ ...model, kurtosis }))).toEqual([]);
    expect(faults(limit(model))).not.toEqual([]);
  });
});

test("the paper's intervals need κ to cover on real exponential data with ρ = (1, 3), N = 150, M = 400", () => {
  const [values, samples] = [[1, 3], 400];
  const fits = draw({ values, multiplicities: [75, 75], samples, law: "real-exponential" }, 150).map(
    (eigenvalues) => fast.estimate({ eigenvalues, samples, distinct: 2 }),
  );
  const faults = (kurtosis) => {
    const law = { estimator: "estimate", dimension: 150, samples, field: "real", kurtosis };
    const intervals = fits
      .map((fit) => fast.uncertainty({ ...fit, ...law }).intervals)
      .map((each) => [...each.values, each.weights[0]]);
    return [...values, 0.5].flatMap((truth, i) =>
      covers(
        `the coverage of ${truth}`,
        intervals.map((each) => each[i][0] <= truth && truth <= each[i][1]),
      ),
    );
  };
  expect(faults(6)).toEqual([]);
  expect(faults(0)).toHaveLength(3);
});
