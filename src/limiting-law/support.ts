import { limits } from "../input/limits.js";
import { type ModelOptions, readModel } from "../input/model.js";
import { outOfRange } from "../input/numbers.js";
import { findClusters } from "./clusters.js";
import { InverseMap } from "./inverse-map.js";
import type { Point } from "./point.js";

export interface SupportResult {
  status: "ok";
  /** Ascending [low, high] pairs, without the atom at zero. Clusters that touch form one interval. */
  intervals: [number, number][];
  /** The mass at zero: 1 − 1/c if c > 1, else 0. */
  atom: number;
  /** Whether there are L intervals, which Mestre's estimator needs to be consistent. */
  separable: boolean;
}

/** The support of the limiting law of the sample eigenvalues, each edge to about 15 digits. */
export function support(options: ModelOptions): SupportResult {
  const model = readModel(options, limits.modelValues);
  const map = new InverseMap(model);
  const edge = (w: Point) => {
    if (w.re === 0) return 0;
    const x = map.precise.value(w).re.toNumber(map.exponent);
    if (x === 0 || x === Infinity) throw outOfRange("an edge of the support");
    return x;
  };
  const intervals = findClusters(map).map(({ low, high }): [number, number] => [edge(low), edge(high)]);
  return {
    status: "ok",
    intervals,
    atom: Math.max(0, (model.ratio - 1) / model.ratio),
    separable: intervals.length === model.values.length,
  };
}
