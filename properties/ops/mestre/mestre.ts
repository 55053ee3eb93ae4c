import fc from "fast-check";
import { sampleFor } from "../../generating/designs/sample.js";
import { apportion, between, listOf, logUniform } from "../../generating/draws.js";
import { populationKinds } from "../../generating/populations.js";
import {
  anyRegime,
  askingMultiplicities,
  clusters,
  regimes,
  shortSpectra,
  wishart,
  withGrading,
  withLowRank,
  withTies,
} from "../../generating/spectra.js";
import { consult } from "../../judging/consult.js";
import { largest } from "../../judging/tolerance/arrays.js";
import { frameOf, solution, targetOf, undecidable } from "../../judging/tolerance/expectation.js";
import type { Op } from "../op.js";

const MOST_EIGENVALUES = 2000;

/** More clusters than this stand apart, and so give ascending values, only at a c as small as the next. */
const FEW_CLUSTERS = 6;
const APART_RATIO = 0.002;

const shortRequests = fc
  .tuple(
    shortSpectra(3),
    between(1, 3).chain((distinct) => listOf(distinct, between(1, 4))),
  )
  .map(([spectrum, shares]) => ({
    ...spectrum,
    multiplicities: apportion(shares, spectrum.eigenvalues.length),
  }));

export const mestre: Op<"mestre"> = {
  /** Each μ̂ from an eigenvalue solver errs by ε λ_max, and the estimate is M times a mean of λ − μ̂. */
  expect(fields, accuracy) {
    const { values } = consult("mestre", fields, accuracy);
    // The protocol asks for ascending values and the formula does not give them, so neither order is wrong.
    if (values.some((value, i) => i > 0 && Number(value) < Number(values[i - 1]))) return undecidable;
    const top = largest(fields.eigenvalues);
    const frame = frameOf(top, accuracy);
    const bound = (fields.samples * top) / frame.unit;
    const targets = values.map((value) =>
      targetOf(value, frame, { degree: 1, bound, size: value === "0" ? top / frame.unit : undefined }),
    );
    return solution({ values: targets }, { refusalAllowed: values.includes("0") });
  },

  degrees: () => ({ working: 2, answer: 1 }),

  build(design, chance) {
    const isCrowded = (design.L ?? 0) > FEW_CLUSTERS && design.M === undefined;
    const sizes = isCrowded ? { c: APART_RATIO } : {};
    return askingMultiplicities(sampleFor({ ...sizes, ...design }, chance, { most: MOST_EIGENVALUES }));
  },

  families(accuracy) {
    const { mixed: population, many, far } = populationKinds(accuracy, 6);
    const small = { population, regime: regimes.tall, dimension: [4, 20] } as const;
    const samples = [
      wishart(small),
      wishart({ ...small, regime: regimes.wide }),
      wishart({ ...small, regime: regimes.square }),
      wishart({ ...small, population: many, regime: regimes.long }),
      wishart({ ...small, population: far, regime: anyRegime }),
      wishart({ ...small, regime: anyRegime }).map(withTies),
      wishart(small).map(withLowRank),
      wishart(small).map(withGrading),
      clusters(small, fc.oneof(fc.constant(0), logUniform(1e-13, 1e-2))),
      clusters({ population, regime: anyRegime, dimension: [20, 130] }, logUniform(0.1, 2)),
    ];
    return [shortRequests, ...samples.map((family) => family.map(askingMultiplicities))];
  },
  sizes: { N: [130, MOST_EIGENVALUES] },

  examples: [
    { eigenvalues: [1], samples: 2, multiplicities: [1] },
    { eigenvalues: [1, 3], samples: 4, multiplicities: [1, 1] },
    { eigenvalues: [1, 5], samples: 500, multiplicities: [1, 1] },
    { eigenvalues: [1, 1, 4], samples: 6, multiplicities: [2, 1] },
    { eigenvalues: [0, 1, 4], samples: 2, multiplicities: [2, 1] },
  ],
};
