import type { Decimal } from "../../../oracles/arithmetic/decimal.js";
import type { Solution } from "../algorithms/solution.js";
import type { Population } from "../population.js";
import { type Basis, basisOf } from "./basis.js";
import { type Conditioning, conditioningOf } from "./conditioning.js";
import { exactRunOf } from "./exact-run.js";
import { golubWelschBound } from "./golub-welsch-bound.js";
import { paperBound } from "./paper-bound.js";
import { type Amplification, elasticities, sensitivity } from "./sensitivity.js";
import { logarithm, Wide } from "./wide-numbers.js";

/** All that can be said of a model before a precision is chosen. */
export interface Analysis {
  readonly basis: Basis;
  readonly conditioning: Conditioning;
  readonly elasticities: Solution<Decimal[]>;
  /** Of the rounding of the moments. */
  readonly sensitivity: Amplification;
  /** Of each algorithm's own roundings. Undefined where it breaks down even beyond the limit on digits. */
  readonly own: Record<"paper" | "golub-welsch", Amplification | undefined>;
}

export function analyse(population: Population): Analysis {
  const basis = basisOf(population);
  const conditioning = conditioningOf(basis);
  const run = exactRunOf(population, logarithm(new Wide(conditioning.raw)));
  const byMoment = elasticities(basis);
  return {
    basis,
    conditioning,
    elasticities: byMoment,
    sensitivity: sensitivity(byMoment),
    own: { paper: paperBound(basis, run), "golub-welsch": golubWelschBound(basis, run) },
  };
}
