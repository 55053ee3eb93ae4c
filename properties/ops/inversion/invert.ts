import fc, { type Arbitrary } from "fast-check";
import { approximateRoots } from "../../../oracles/inversion/approximate-roots.js";
import { chebyshev, populationFor } from "../../generating/designs/population.js";
import { between, listOf, logUniform, rounded } from "../../generating/draws.js";
import {
  digitsToSpare,
  dyadicValues,
  momentsOf,
  momentsWithComplexPair,
  momentsWithNegativeValue,
  mostDistinct,
  type Population,
  populationKinds,
  populations,
} from "../../generating/populations.js";
import { decadeOf } from "../../generating/scales.js";
import { consult } from "../../judging/consult.js";
import type { Accuracy } from "../../judging/tolerance/accuracy.js";
import { type BoundedMoments, frameOf } from "../../judging/tolerance/expectation.js";
import type { Op } from "../op.js";
import { expectInversion } from "./expect-inversion.js";

/** Given moments carry no error but that of rounding them to the candidate's precision. */
function givenMoments(given: number[], accuracy: Accuracy): BoundedMoments {
  const frame = frameOf(10 ** decadeOf({ op: "invert", moments: given }), accuracy);
  const moments = given.map((moment, k) => moment / frame.unit ** k);
  return { frame, moments, bounds: moments.map(Math.abs) };
}

function requestsFor(kind: Arbitrary<Population>, moments = momentsOf) {
  return kind.map((population) => ({ moments: moments(population, 2 * population.values.length - 1) }));
}

/** Moments that are exactly those of a population, so that inversion must give that very population back. */
export function exactModelRequests(accuracy: Accuracy) {
  return requestsFor(populations(between(1, mostDistinct(accuracy, 4)), dyadicValues));
}

/** L − 1 values for L unknowns make Γ singular. With an `excess` in the last moment nothing fits them. */
function singular({ values, weights }: Population, excess: number) {
  const moments = momentsOf({ values, weights }, 2 * values.length + 1);
  return { moments: moments.with(-1, moments[moments.length - 1] * (1 + excess)) };
}

function withNegativeWeight([{ values, weights }, index]: [Population, number]): Population {
  const [i, j] = [index % values.length, (index + 1) % values.length];
  return { values, weights: weights.with(i, -weights[i] / 4).with(j, weights[j] + 1.25 * weights[i]) };
}

const momentsWithNegativeWeight: typeof momentsOf = (population, order) =>
  momentsOf(withNegativeWeight([population, 0]), order);

export const invert: Op<"invert"> = {
  expect({ moments }, accuracy) {
    const outcome = consult("invert", { moments }, accuracy);
    return expectInversion(givenMoments(moments, accuracy), outcome, () => approximateRoots({ moments }));
  },

  degrees: ({ moments }) => ({ working: moments.length, answer: moments.length - 1 }),

  build(design, chance) {
    const population = populationFor(design, chebyshev, chance);
    const { values } = population;
    const faults = [
      momentsWithNegativeValue,
      ...(values.length > 1 ? [momentsWithComplexPair, momentsWithNegativeWeight] : []),
    ];
    const moments = design.admissible === 0 ? chance.pick(faults) : momentsOf;
    return { moments: moments(population, 2 * values.length - 1), scale: values[values.length - 1] };
  },

  families(accuracy) {
    return Object.values(populationKinds(accuracy, accuracy.strict ? 8 : 6)).map((kind) => requestsFor(kind));
  },

  borderFamilies(accuracy) {
    const { mixed, close, pair, tiny } = populationKinds(accuracy, 4);
    const lowestAt = (lowest: Arbitrary<number>) =>
      fc
        .tuple(mixed, lowest)
        .map(([{ values, weights }, value]) => ({ values: values.with(0, rounded(value, 2)), weights }));
    const small = logUniform(10 ** (-digitsToSpare(accuracy) * 0.7), 0.3);
    const fewer = populations(between(1, mostDistinct(accuracy, 3) - 1), dyadicValues);
    return [
      requestsFor(mixed, momentsWithComplexPair),
      requestsFor(close, momentsWithComplexPair),
      requestsFor(pair, momentsWithComplexPair),
      requestsFor(fc.tuple(fc.oneof(mixed, tiny), between(0, 3)).map(withNegativeWeight)),
      requestsFor(lowestAt(small.map((value) => -value))),
      requestsFor(lowestAt(small)),
      fc
        .tuple(fewer, fc.constantFrom(0, 0.5, -0.25))
        .map(([population, excess]) => singular(population, excess)),
      between(1, mostDistinct(accuracy, 3))
        .chain((distinct) => listOf(2 * distinct - 2, between(-3, 20)))
        .map((rest) => ({ moments: [1, 1, ...rest] })),
    ];
  },
  digitsPerValue: 1.6,

  examples: [
    { moments: [1, 2] },
    { moments: [1, 2, 5, 14] },
    { moments: [1, 2.5, 7, 20.5] },
    { moments: [1, 2e-7, 5e-14, 14e-21] },
    { moments: [1, 1, 2, 5] },
    { moments: [1, 2, 3, 2] },
    { moments: [1, 2, 4.5, 11, 28.5, 77] },
  ],
};
