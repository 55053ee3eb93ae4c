import { extentOf } from "../../features/measure.js";
import type { Features } from "../../features/table.js";
import { tabulate } from "../../judging/tolerance/arrays.js";
import type { Chance } from "../chance.js";
import { apportion, rounded } from "../draws.js";
import { type Population, plainWeights, spacedValues } from "../populations.js";

/** Where an op is best conditioned: L values, the proportions of their weights, and the range of c if it matters. */
export type Layout = (
  distinct: number,
  chance: Chance,
) => { values: number[]; shares?: number[]; ratios?: [number, number] };

/**
 * Power moments tell values apart best where these crowd towards both ends of (0, ρ_L), as Chebyshev's points do, and
 * where the small ones weigh most. Up to three values any spacing will do.
 */
export const chebyshev: Layout = (distinct, chance) => {
  if (distinct <= 3 && chance.uniform() < 0.5) return { values: chance.sample(spacedValues(distinct)) };
  const [offset, top] = [distinct <= 3 ? 0.6 : chance.uniform(0.35, 0.5), chance.uniform(4, 8)];
  const heights = tabulate(
    distinct,
    (i) => Math.sin(((Math.PI / 2) * (i + offset)) / (distinct - 0.6 + offset)) ** 2,
  );
  const values = heights.map((height) => rounded(top * height, 3));
  return distinct <= 3
    ? { values }
    : { values, shares: heights.map((height) => 1.2 - height), ratios: [0.05, 0.15] };
};

/** From four values on, Θ is best conditioned where it is largest: at a large c, with nearly all weight on the top value. */
export const topHeavy: Layout = (distinct, chance) => {
  if (distinct <= 3) return chebyshev(distinct, chance);
  const top = chance.uniform(0.5, 0.6);
  const values = tabulate(distinct, (i) =>
    rounded(top * (i === distinct - 1 ? 1 : 0.2 + (0.4 * i) / (distinct - 2)), 3),
  );
  return { values, shares: values.map((_, i) => (i === distinct - 1 ? 200 : 1)), ratios: [300, 1000] };
};

/** The limiting law is simplest where each value is some times the one before. Many must lie further apart. */
export const geometric: Layout = (distinct, chance) => {
  const [first, ratio] = [chance.uniform(0.5, 2), chance.uniform(distinct > 6 ? 3.2 : 2.2, 3.5)];
  return { values: tabulate(distinct, (i) => rounded(first * ratio ** (i - Math.max(0, distinct - 3)), 3)) };
};

/** L where a design leaves it open. A spread or a gap needs two values, and a wide one a third, so that most keep digits. */
export function distinctFor(design: Features, chance: Chance): number {
  if (design.L !== undefined) return design.L;
  if ((design.spread ?? 0) > 100) return 3;
  const isPlain = design.spread === undefined && design.gap === undefined && design.weight === undefined;
  return chance.between(isPlain && design.separable !== 0 && design.admissible !== 0 ? 1 : 2, 3);
}

/** An ascending positive list with the spread and the gap that a design asks for, as far as both can be had. A wide spread takes the first `lowered` down. */
export function withExtent(list: number[], { spread, gap }: Features, lowered = 1): number[] {
  const top = list[list.length - 1];
  const has = extentOf(list);
  let result = list;
  if (spread !== undefined && spread < has.spread) {
    result = list.map((value) => top * (value / top) ** (Math.log(spread) / Math.log(has.spread)));
  } else if (spread !== undefined && list.length > 1) {
    result = list.map((value, j) => (j < lowered ? (top / spread) * (value / list[0]) ** 0.25 : value));
  }
  if (gap === undefined || gap >= 1 || list.length < 2) return result;
  if (gap > extentOf(result).gap) return result.map((_, j) => top * (1 - gap) ** (list.length - 1 - j));
  const pair = Math.max(0, list.length - 2 - (list.length >> 2));
  return result.with(pair, result[pair + 1] * (1 - gap));
}

/** Multiples of 2⁻⁵², which sum to 1 exactly. */
function weightsFor(shares: number[], { weight }: Features, chance: Chance): number[] {
  const distinct = shares.length;
  const even = () =>
    apportion(
      shares.map((share) => share * chance.uniform(1, 1.4)),
      256,
    ).map((part) => part / 256);
  if (weight === undefined || distinct === 1)
    return distinct > 3 || chance.uniform() < 0.5 ? even() : chance.sample(plainWeights(distinct));
  const least = Math.max(1, Math.round(Math.min(weight, 1 / distinct) * 2 ** 52));
  const others = apportion(shares.slice(1), 2 ** 52 - least);
  return others.toSpliced(chance.between(0, distinct - 1), 0, least).map((part) => part / 2 ** 52);
}

/** A population with a design's L, spread, gap and weight, and the c that suits it. */
export function populationFor(
  design: Features,
  layout: Layout,
  chance: Chance,
): Population & { ratio: number } {
  const {
    values,
    shares = values.map(() => 1),
    ratios = [0.1, 0.8],
  } = layout(distinctFor(design, chance), chance);
  const ratio = rounded(chance.logUniform(...ratios), 5);
  return { values: withExtent(values, design), weights: weightsFor(shares, design, chance), ratio };
}
