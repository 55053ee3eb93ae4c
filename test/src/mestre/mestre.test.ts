import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { sum } from "../../../properties/judging/tolerance/arrays.js";
import { drawEigenvalues, mestre } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { digits, expectNear, expectOutOfRange, fitsFloat64, TWELVE_DIGITS } from "../agreement.js";
import { spectra } from "../arbitraries.js";

function expectExactValues(request) {
  const truth = oracle.mestre({ ...request, digits }).values;
  if (truth.every(fitsFloat64)) expectNear(mestre(request).values, truth, TWELVE_DIGITS);
  else expectOutOfRange(() => mestre(request));
}

test("every value has 12 digits, with ties, zeros, N ≥ M and any scale", () => {
  fc.assert(fc.property(spectra(8), expectExactValues), runs(400));
});

test.for([
  [
    "a draw",
    () => drawEigenvalues({ values: [1, 3, 5], multiplicities: [50, 50, 50], samples: 400, seed: 1 }),
  ],
  ["a geometric spectrum", () => Array.from({ length: 200 }, (_, i) => 1.3 ** i)],
  ["tight clumps", () => Array.from({ length: 240 }, (_, i) => 1 + (i % 4) + i * 1e-14)],
  ["one outlier", () => Array.from({ length: 200 }, (_, i) => (i ? 1 + i / 200 : 1e200))],
  ["heavy ties", () => Array.from({ length: 400 }, (_, i) => (i % 2 ? 1.5 : 1 + i / 399))],
])("each λ − μ has 12 digits where distant poles are summed as a series: %s", ([, make]) => {
  const eigenvalues = make();
  for (const samples of [eigenvalues.length, 1e9]) {
    expectExactValues({ eigenvalues, samples, multiplicities: Array.from(eigenvalues, () => 1) });
  }
});

test("the values of 20,000 eigenvalues keep their mean, as the trace of the rank-one update demands", () => {
  const eigenvalues = Array.from({ length: 20_000 }, (_, i) => (1 + (i % 4)) ** 2 + Math.sin(i) ** 2);
  const { values } = mestre({ eigenvalues, samples: 50_000, multiplicities: [5000, 5000, 5000, 5000] });
  expect(Math.abs(sum(values) / 4 / (sum(eigenvalues) / 20_000) - 1)).toBeLessThan(TWELVE_DIGITS);
});

test.for([
  { eigenvalues: [0, 0, 0], samples: 2, multiplicities: [1, 2] },
  { eigenvalues: [0, 0, 3], samples: 1, multiplicities: [2, 1] },
  { eigenvalues: [1e-280, 1, 1e280], samples: 1e15, multiplicities: [1, 1, 1] },
  { eigenvalues: [1e-320, 3e-320, 9e-320], samples: 5, multiplicities: [1, 2] },
  { eigenvalues: [1e307, 2e307, 1.7e308], samples: 50, multiplicities: [2, 1] },
])("the border case $eigenvalues", expectExactValues);

test("a spread that float64 cannot hold is refused", () => {
  expectOutOfRange(() => mestre({ eigenvalues: [1e-300, 1, 1e300], samples: 1e15, multiplicities: [1, 2] }));
});
