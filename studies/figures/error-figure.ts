import { meanOf } from "../monte-carlo-mean.js";
import type { PrintedErrors } from "./printed.js";
import type { Experiment, Outcome } from "./trials.js";

type ByDimension<Value = number> = readonly (readonly [dimension: number, value: Value])[];

/** Figure 3 or 4: the mean of Σ |ρ̂ − ρ|² in decibels, for Mestre's estimator and the paper's, against N. */
export interface ErrorFigure {
  readonly values: readonly number[];
  readonly ratio: number;
  readonly mestreDb: ByDimension;
  readonly proposedDb: ByDimension;
  /** One Monte Carlo standard error of each point, in decibels; null for a single trial. */
  readonly standardErrors: {
    readonly mestreDb: ByDimension<number | null>;
    readonly proposedDb: ByDimension<number | null>;
  };
  /** The share of draws in which the Newton–Girard roots are complex. */
  readonly complexShare: ByDimension;
  /** The largest distance between one of our points and the paper's. */
  readonly largestDifferenceDb: number;
  readonly paper: { readonly mestreDb: ByDimension; readonly proposedDb: ByDimension };
}

/** One experiment for each N of the figure. */
export function errorExperiments({ values, ratio, dimensions }: PrintedErrors): Experiment[] {
  return dimensions.map((dimension) => ({
    measure: "squaredErrors",
    values,
    multiplicities: values.map(() => dimension / values.length),
    samples: dimension / ratio,
  }));
}

/** `outcomes` holds the trials of each of `errorExperiments(printed)`. */
export function errorFigure(printed: PrintedErrors, outcomes: readonly (readonly Outcome[])[]): ErrorFigure {
  const byDimension = <Value>(list: readonly Value[]) =>
    list.map((value, i) => [printed.dimensions[i], value] as const);
  const [mestre, proposed, complex] = [0, 1, 2].map((column) =>
    outcomes.map((trials) => meanOf(trials.map((outcome) => outcome[column]))),
  );
  const [mestreDb, proposedDb] = [mestre, proposed].map((means) =>
    means.map(({ mean }) => 10 * Math.log10(mean)),
  );
  const [mestreErrors, proposedErrors] = [mestre, proposed].map((means) =>
    means.map(({ mean, standardError }) => standardError && ((10 / Math.LN10) * standardError) / mean),
  );
  const theirs = [...printed.mestreDb, ...printed.proposedDb];
  return {
    values: printed.values,
    ratio: printed.ratio,
    mestreDb: byDimension(mestreDb),
    proposedDb: byDimension(proposedDb),
    standardErrors: { mestreDb: byDimension(mestreErrors), proposedDb: byDimension(proposedErrors) },
    complexShare: byDimension(complex.map(({ mean }) => mean)),
    largestDifferenceDb: Math.max(
      ...[...mestreDb, ...proposedDb].map((ours, i) => Math.abs(ours - theirs[i])),
    ),
    paper: { mestreDb: byDimension(printed.mestreDb), proposedDb: byDimension(printed.proposedDb) },
  };
}
