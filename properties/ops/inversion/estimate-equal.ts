import { approximateEqualRoots } from "../../../oracles/inversion/approximate-roots.js";
import { sampleFor } from "../../generating/designs/sample.js";
import { populationKinds } from "../../generating/populations.js";
import { askingDistinct, evenly } from "../../generating/spectra.js";
import { consult } from "../../judging/consult.js";
import type { Accuracy } from "../../judging/tolerance/accuracy.js";
import { tabulate } from "../../judging/tolerance/arrays.js";
import { undecidable } from "../../judging/tolerance/expectation.js";
import { estimatedMoments } from "../moments/bounds.js";
import type { Op } from "../op.js";
import { expectValues } from "./expect-values.js";
import { powerSumBounds } from "./power-sum-bounds.js";
import { complexRoots, rootsInUnits, stayApart } from "./roots.js";
import { borderSamples, solvableSamples } from "./sample-families.js";

const design = (accuracy: Accuracy) => ({
  kinds: populationKinds(accuracy, 6),
  weightsKnown: true,
  split: evenly,
});

export const estimateEqual: Op<"estimateEqual"> = {
  expect(fields, accuracy) {
    // Equal multiplicities need L to divide N. A program may refuse any other request, or answer it.
    if (fields.eigenvalues.length % fields.distinct !== 0) return undecidable;
    const given = estimatedMoments(fields, fields.distinct, accuracy);
    const weights = tabulate(fields.distinct, () => 1 / fields.distinct);
    const outcome = consult("estimateEqual", fields, accuracy);
    if (outcome.case === "admissible") return expectValues(given, outcome.values, weights);
    if (outcome.case === "inadmissible") return expectValues(given, outcome.realSolution.values, weights);
    const exact = approximateEqualRoots(fields);
    const roots = rootsInUnits(exact, given.frame);
    return stayApart(roots, powerSumBounds(given, roots, weights), accuracy)
      ? complexRoots(exact)
      : undecidable;
  },

  degrees: ({ distinct }) => ({ working: distinct + 1, answer: 1 }),
  build: (design, chance) =>
    askingDistinct(sampleFor(design, chance, { weightsKnown: true, equalWeights: true })),

  families: (accuracy) => solvableSamples(design(accuracy)).map((samples) => samples.map(askingDistinct)),
  borderFamilies: (accuracy) => borderSamples(design(accuracy)).map((samples) => samples.map(askingDistinct)),
  digitsPerValue: 0.75,

  examples: [
    { eigenvalues: [1], samples: 2, distinct: 1 },
    { eigenvalues: [1, 3], samples: 16, distinct: 2 },
    { eigenvalues: [1, 2], samples: 4, distinct: 2 },
    { eigenvalues: [1, 3, 6], samples: 300, distinct: 3 },
    { eigenvalues: [1, 3, 6, 10], samples: 400, distinct: 4 },
  ],
};
