import type { Features } from "../../features/table.js";
import { isWhole, MOST_WHOLE_DIMENSION } from "../../features/whole.js";
import { sum } from "../../judging/tolerance/arrays.js";
import { bottlenecks } from "../../ops/limiting-law/float-law.js";
import type { Chance } from "../chance.js";
import { apportion, rounded } from "../draws.js";
import type { Model } from "../models.js";
import { type Layout, populationFor } from "./population.js";

/** The model's own c, unless that is on the wrong side of where the support splits. */
function ratioFor(model: Model, { separable }: Features, chance: Chance): number {
  if (separable === undefined || model.values.length === 1) return model.ratio;
  const border = 1 / Math.max(...bottlenecks(model));
  return rounded(
    separable
      ? Math.min(model.ratio, border * chance.uniform(0.2, 0.45))
      : Math.max(model.ratio, 1.5 * border),
    5,
  );
}

/** The nearest model of whole multiplicities and a whole M. A ratio that must stay is kept if any N ≤ 1,000 allows. */
function madeWhole(model: Model, keepsRatio: boolean, chance: Chance): Model {
  const first = Math.max(chance.between(4, 20) * model.values.length, Math.ceil(model.ratio));
  const found: Model[] = [];
  for (
    let dimension = first;
    dimension <= MOST_WHOLE_DIMENSION && !(found.length > 0 && !keepsRatio);
    dimension++
  ) {
    const weights = apportion(model.weights, dimension).map((count) => count / dimension);
    if (sum(weights) !== 1) continue;
    if (isWhole(dimension / model.ratio)) return { ...model, weights };
    found.push({ ...model, weights, ratio: dimension / Math.round(dimension / model.ratio) });
  }
  const miss = ({ ratio }: Model) => Math.abs(ratio - model.ratio);
  return found.sort((a, b) => miss(a) - miss(b))[0] ?? model;
}

/** A model with a design's features. */
export function modelFor(design: Features, layout: Layout, chance: Chance): Model {
  const population = populationFor(design, layout, chance);
  const model = { ...population, ratio: design.c ?? ratioFor(population, design, chance) };
  return (design.whole ?? +(design.weight === undefined && design.c === undefined && chance.uniform() < 0.4))
    ? madeWhole(model, design.c !== undefined, chance)
    : model;
}
