import { solveKnown } from "../../../oracles/inversion/solve-known.js";
import { dimensionOf } from "../../../src/simulation/sampled-model.js";
import { sampleFor } from "../../generating/designs/sample.js";
import { populationKinds } from "../../generating/populations.js";
import { askingMultiplicities } from "../../generating/spectra.js";
import { consult } from "../../judging/consult.js";
import { type Accuracy, RESOLUTION, toleranceFor } from "../../judging/tolerance/accuracy.js";
import { type BoundedMoments, undecidable } from "../../judging/tolerance/expectation.js";
import { estimatedMoments } from "../moments/bounds.js";
import type { Op } from "../op.js";
import { expectValues } from "./expect-values.js";
import { borderSamples, solvableSamples } from "./sample-families.js";

/** Roundings allowed in the residual at which an iteration stops. In float64 this comes to 2e-12. */
const ITERATION = 16;

/** With more values, Newton's method from many starts can miss the ordered solution. A refusal is then right too. */
const ALWAYS_FOUND = 4;

const design = (accuracy: Accuracy) => ({
  kinds: populationKinds(accuracy, 4),
  weightsKnown: true,
});

/**
 * Whether moments without an ordered solution are beyond rounding distance, and the stated accuracy, of those with one.
 *
 * The border's normal is the coefficient vector of a polynomial with positive roots, whose signs alternate,
 * so two probes cover the worst directions. They could step over the solvable region only where it is thin,
 * which is where the variance γ₂ − γ₁² is small.
 */
function clearlyUnsolvable({ moments, bounds, frame }: BoundedMoments, multiplicities: number[]): boolean {
  const { accuracy } = frame;
  const steps = bounds.map(
    (bound, k) =>
      toleranceFor(bound + ITERATION * Math.abs(moments[k]), accuracy) +
      k * accuracy.stated * Math.abs(moments[k]),
  );
  const variance = moments[2] - moments[1] ** 2;
  if (-variance * RESOLUTION > steps[2] + 2 * moments[1] * steps[1]) return true;
  const distinct = multiplicities.length;
  if (!(variance > 0) || RESOLUTION * variance ** (distinct / 2) < steps[distinct]) return false;
  const dimension = dimensionOf({ multiplicities });
  const weights = multiplicities.map((count) => `${count}/${dimension}`);
  return [1, -1].every((sign) => {
    const probe = moments.map((moment, k) => moment + sign * (-1) ** k * steps[k]).slice(1);
    const outcome = solveKnown({ moments: probe, weights, digits: 5 });
    return outcome.case === "no-ordered-solution";
  });
}

export const estimateKnown: Op<"estimateKnown"> = {
  expect(fields, accuracy) {
    const { eigenvalues, multiplicities } = fields;
    const given = estimatedMoments(fields, multiplicities.length, accuracy);
    const weights = multiplicities.map((count) => count / eigenvalues.length);
    const outcome = consult("estimateKnown", fields, accuracy);
    if (outcome.status === "undecidable") return undecidable;
    if (outcome.case !== "no-ordered-solution") {
      const { values } = outcome.case === "admissible" ? outcome : outcome.realSolution;
      const expectation = expectValues(given, values, weights, ITERATION);
      const mayMiss = expectation.kind === "solution" && values.length > ALWAYS_FOUND;
      return mayMiss ? { ...expectation, refusalAllowed: true } : expectation;
    }
    if (!clearlyUnsolvable(given, multiplicities)) return undecidable;
    return { kind: "refusal", reason: "no real solution has ascending values", leeway: RESOLUTION };
  },

  degrees: ({ multiplicities }) => ({ working: multiplicities.length + 1, answer: 1 }),
  build: (design, chance) => askingMultiplicities(sampleFor(design, chance, { weightsKnown: true })),

  families: (accuracy) => solvableSamples(design(accuracy)).map((family) => family.map(askingMultiplicities)),
  borderFamilies: (accuracy) =>
    borderSamples(design(accuracy)).map((family) => family.map(askingMultiplicities)),
  sizes: { L: [ALWAYS_FOUND, 12] },
  digitsPerValue: 0.75,
  share: 0.7,

  examples: [
    { eigenvalues: [1], samples: 2, multiplicities: [1] },
    { eigenvalues: [1, 3], samples: 16, multiplicities: [1, 1] },
    { eigenvalues: [1, 2], samples: 4, multiplicities: [1, 1] },
    { eigenvalues: [1, 2, 6], samples: 30, multiplicities: [2, 1] },
    { eigenvalues: [1, 2, 5, 9], samples: 400, multiplicities: [2, 1, 1] },
  ],
};
