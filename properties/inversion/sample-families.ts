import type { Arbitrary } from "fast-check";
import { logUniform } from "../generators/draws.js";
import { momentsWithComplexPair, type Population, type populationKinds } from "../generators/populations.js";
import {
  anyRegime,
  clusters,
  fitted,
  type Regime,
  regimes,
  type Sample,
  type Split,
  wishart,
  withLowRank,
  withTies,
} from "../generators/spectra.js";

/** The samples on which the three moment estimators are tried. */

interface Design {
  kinds: ReturnType<typeof populationKinds>;
  /** The order of the last moment that the estimator uses for L values. */
  order(distinct: number): number;
  split?: Split;
}

/** Samples that mostly have an admissible solution. */
export function solvableSamples({ kinds, order, split }: Design): Arbitrary<Sample>[] {
  const draw = (population: Arbitrary<Population>, regime: Regime) => wishart({ population, regime, split });
  const fit = (samples: Arbitrary<Sample>) =>
    samples.map((sample) => fitted(sample, order(sample.values.length)));
  const large = { population: kinds.plain, regime: anyRegime, dimension: [60, 1300], split } as const;
  return [
    draw(kinds.plain, regimes.long),
    fit(draw(kinds.mixed, regimes.tall)),
    fit(draw(kinds.plain, regimes.wide)),
    fit(draw(kinds.plain, regimes.square)),
    fit(draw(kinds.many, regimes.long)),
    fit(draw(kinds.close, regimes.tall)),
    fit(draw(kinds.far, regimes.long)),
    fit(draw(kinds.plain, regimes.tall).map(withTies)),
    fit(draw(kinds.plain, regimes.tall).map(withLowRank)),
    fit(clusters(large, logUniform(0.3, 2))),
  ];
}

/** Samples that often have none: raw draws at the paper's sizes, and samples fitted to complex roots. */
export function borderSamples({ kinds, order, split }: Design): Arbitrary<Sample>[] {
  const draw = (population: Arbitrary<Population>, regime: Regime) =>
    wishart({ population, regime, dimension: [4, 30], split });
  const complex = (population: Arbitrary<Population>) =>
    wishart({ population, regime: regimes.tall, split }).map((sample) =>
      fitted(sample, order(sample.values.length), momentsWithComplexPair),
    );
  return [
    draw(kinds.mixed, regimes.tall),
    draw(kinds.mixed, anyRegime),
    draw(kinds.close, regimes.tall),
    complex(kinds.mixed),
    complex(kinds.close),
  ];
}
