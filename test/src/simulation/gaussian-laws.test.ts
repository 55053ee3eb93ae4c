// Both shortcuts for Gaussian data, against the definition: M observations, drawn one by one.

import { describe, expect, test } from "vitest";
import { GramAccumulator } from "../../../src/linear-algebra/gram.js";
import { drawEigenvalues } from "../../../src/simulation/draw-eigenvalues.js";
import { RandomStream } from "../../../src/simulation/random-stream.js";
import { some } from "../../effort.js";

const trials = 4000;
/** Two samples of one law are this far apart with a probability under 2·exp(−n·d²) = 1e-10, in under 200 tests. */
const limit = Math.sqrt(Math.log(2 / 1e-10) / trials);

function byDefinition({ values, multiplicities, samples }, field, random) {
  const parts = field === "complex" ? 2 : 1;
  const deviations = values.flatMap((value, i) => Array(multiplicities[i]).fill(Math.sqrt(value / parts)));
  const part = () => deviations.map((deviation) => deviation * random.normal());
  const gram = new GramAccumulator({ dimension: deviations.length, field });
  for (let sample = 0; sample < samples; sample++) gram.push(part(), parts === 2 ? part() : undefined);
  return gram.eigenvalues();
}

/** Kolmogorov and Smirnov's distance between two samples of one size. */
function distance(first, second) {
  const steps = [...first.map((x) => [x, 1]), ...second.map((x) => [x, -1])].sort(([a], [b]) => a - b);
  let [lead, most] = [0, 0];
  for (const [, step] of steps) {
    lead += step;
    most = Math.max(most, Math.abs(lead));
  }
  return most / first.length;
}

/** The largest distance over the laws of each non-zero eigenvalue, and of the smallest relative gap. */
function largestDistance(first, second) {
  const statistics = (draw) => {
    const positive = [...draw].filter((value) => value > 0);
    return [...positive, Math.min(...positive.slice(1).map((value, i) => value / positive[i]))];
  };
  const [left, right] = [first, second].map((draws) => draws.map(statistics));
  const column = (rows, i) => rows.map((row) => row[i]);
  return Math.max(...left[0].map((_, i) => distance(column(left, i), column(right, i))));
}

describe.each(["complex", "real"])("%s data", (field) => {
  test.each(
    some([
      { values: [2], multiplicities: [4], samples: 6 },
      { values: [1, 3, 20], multiplicities: [5, 2, 4], samples: 14 },
      { values: [9, 1, 2, 5, 40], multiplicities: [1, 1, 1, 1, 1], samples: 5 },
      { values: [1, 30], multiplicities: [1, 6], samples: 8 },
      { values: [1, 6], multiplicities: [4, 3], samples: 5 },
    ]),
  )("%j has the law of its definition, and not that of one more sample", (model) => {
    const random = new RandomStream(2);
    const repeat = (draw) => Array.from({ length: trials }, (_, trial) => draw(trial));
    const truth = repeat(() => byDefinition(model, field, random));
    const drawn = (change) =>
      repeat((trial) => drawEigenvalues({ ...model, law: `${field}-gaussian`, seed: 1, trial, ...change }));
    expect(largestDistance(truth, drawn({}))).toBeLessThan(limit);
    expect(largestDistance(truth, drawn({ samples: model.samples + 1 }))).toBeGreaterThan(limit);
  });
});

test.each(["complex", "real"])("%s draws keep small values beside one 1e10 times as large", (field) => {
  const options = {
    values: [1, 1e10],
    multiplicities: [21, 20],
    samples: 2 ** 50,
    law: `${field}-gaussian`,
    seed: 1,
  };
  // Sampling moves an eigenvalue by about 2√(N/M) = 4e-7 of itself, and rounding by about Nε·1e10 = 1e-4 at most.
  const ratios = drawEigenvalues(options).map((value, i) => (i < 21 ? value : value / 1e10));
  expect(Math.max(...ratios.map((ratio) => Math.abs(ratio - 1)))).toBeLessThan(1e-4);
});
