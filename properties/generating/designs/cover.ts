import {
  type FeatureName,
  type Features,
  featureNamesOf,
  features,
  hasFeature,
} from "../../features/table.js";
import type { Accuracy } from "../../judging/tolerance/accuracy.js";
import { tabulate } from "../../judging/tolerance/arrays.js";
import { type SizeName, sizeNames } from "../../ops/op.js";
import type { OpName } from "../../ops/shapes.js";
import { ops, sizesOf } from "../../ops/table.js";
import { LEAST_RATIO } from "./sample.js";

/** Designs that meet each feature's whole range, and each pair of features at their far ends, on every seed. */

const around = (sizes: number[], offsets: number[]) =>
  sizes.flatMap((size) => offsets.map((offset) => size + offset));
const powers = (base: number, exponents: number[]) =>
  exponents.map((exponent) => (base === 10 ? Number(`1e${exponent}`) : base ** exponent));
const decades = [1, 2, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 25, 31, 40, 55, 300];

/** Limits sit at powers of two and of ten, so levels lie on both sides. No step in N is above 2, nor in a large M above 4. */
const levels: Record<FeatureName, number[]> = {
  L: tabulate(12, (k) => k + 1),
  order: tabulate(20, (k) => k + 1),
  c: [
    LEAST_RATIO,
    9e-7,
    9e-6,
    9e-5,
    9e-4,
    9e-3,
    0.09,
    0.5,
    0.96,
    1,
    1.04,
    2.25,
    4.5,
    8.5,
    11,
    33,
    101,
    260,
    1000,
  ],
  N: [
    ...[1, 2, 3, 150, 2000, 2047, 50_000],
    ...around([...powers(2, [3, 4, 5, 6, 7, 8, 9, 10]), 10, 100, 1000], [-1, 0, 1]),
    ...around([...powers(2, [11, 12, 13, 14, 15]), 10_000], [1]),
  ],
  M: [
    ...[1, 2, 1e10 + 1],
    ...around([...powers(2, [7, 8, 15, 16, 24, 31, 32]), 1e3, 1e4, 1e6], [-1, 1]),
    ...around([...powers(2, [22, 26, 28]), 1e5, 1e7, 1e8, 1e9], [1]),
  ],
  scale: powers(10, [...decades.map((decade) => -decade), ...decades]).map(
    (power) => (power > 1 ? 1.5 : 0.7) * power,
  ),
  spread: [1.01, 1.2, 2, ...powers(10, [1, 3, 4, 5, 7, 9, 11, 13, 16]).map((power) => 1.5 * power)],
  gap: [0.7, 0.3, ...powers(10, [-1, -2, -3, -4, -5, -7, -9, -11, -13, -15]).map((power) => 0.7 * power)],
  weight: powers(2, [-4, -7, -10, -14, -17, -20, -24, -27, -30, -34, -40]),
  ties: [1],
  zeros: [1],
  admissible: [0],
  separable: [0, 1],
  whole: [0, 1],
};

const isSize = (name: FeatureName): name is SizeName => (sizeNames as readonly string[]).includes(name);

export function levelsOf(op: OpName, name: FeatureName): number[] {
  const [low, high] = ops[op].ranges?.[name] ?? [0, Number.POSITIVE_INFINITY];
  const all = levels[name].filter((level) => level >= low && level <= high).sort((a, b) => a - b);
  if (isSize(name)) return all.filter((level) => level <= sizesOf(op)[name][1]);
  // A multiplicity is at least 1 of N.
  return name === "weight" && hasFeature(op, "N")
    ? all.filter((level) => level * sizesOf(op).N[0] >= 1)
    : all;
}

/** The digits that a tolerance takes before any conditioning. */
const ROOM = 3.5;

/** The ends at which a feature is paired with each other. L's is the most that every program must answer. */
function endsOf(op: OpName, name: FeatureName, mostDistinct: number): number[] {
  const all = levelsOf(op, name);
  const ends: Partial<Record<FeatureName, number[]>> = {
    L: [Math.max(2, Math.min(sizesOf(op).L[0], mostDistinct - 1))],
    order: all.slice(-1),
    c: [9e-6, 1, 33],
    N: [3, 1 + 3 * sizesOf(op).N[0]],
    M: [2 ** 32 + 1],
    scale: [7e-22, 1.5e19],
    spread: [1.5e11],
    gap: [7e-10],
    weight: [Math.max(all[0], 2 ** -20)],
  };
  return ends[name] ?? all;
}

/** Two of N, M and c fix the third, so c is paired with M through N. */
function pairsOf(op: OpName, mostDistinct: number): Features[] {
  const names = featureNamesOf(op);
  return names.flatMap((first, k) =>
    names
      .slice(k + 1)
      .filter((second) => first !== "c" || second !== "M")
      .flatMap((second) =>
        endsOf(op, first, mostDistinct).flatMap((a) =>
          endsOf(op, second, mostDistinct).map((b) => ({ [first]: a, [second]: b })),
        ),
      ),
  );
}

/** The pairs whose product passes 2³², at the top of N, where a large M still leaves a c that matters. */
function productsOf(op: OpName): Features[] {
  if (!hasFeature(op, "N")) return [];
  const N = sizesOf(op).N[0];
  return [
    ...powers(2, [31, 32]).map((product) => ({ N, M: Math.ceil((1.01 * product) / N) })),
    { N: 20_000, M: 2 ** 32 + 1 },
  ].filter((design) => design.N <= sizesOf(op).N[1]);
}

/** How far out a pair is tried. An op with narrower ranges starts half way. */
const SHARES = [1, 0.7, 0.45, 0.25];

/** A design moved towards the ordinary, so that `share` of the way out is left, in decades. */
function drawnIn(design: Features, share: number): Features {
  const moved = (Object.entries(design) as [FeatureName, number][]).map(([name, value]) => {
    const { type, ordinary } = features[name];
    const home = Math.min(ordinary[1], Math.max(ordinary[0], value));
    const between =
      type === "flag" || name === "scale" || name === "N" ? value : home * (value / home) ** share;
    return [name, type === "count" ? Math.round(between) : between];
  });
  return Object.fromEntries(moved);
}

/** A level is tried where the op is best conditioned, and then with fewer values. */
function triesAt(op: OpName, name: FeatureName, level: number): Features[] {
  const several = hasFeature(op, "L") ? [{ L: 2 }, { L: 1 }] : [{}, {}];
  const first =
    name === "scale" || name === "c" || isSize(name) ? { ...several[0], ...highOrder(op, name, level) } : {};
  return [first, ...several].map((rest) => ({ ...rest, [name]: level }));
}

/** Up to this L, each is asked three times. */
const REPEATED_DISTINCT = 7;

/** At a high L, over half of an inversion's draws have no solution. */
const TRIES = { usual: 4, inversion: 24 };

/** A refusal shows no numbers, so each L is tried until it has a solution. */
function triesAtDistinct(op: OpName, L: number): Features[][] {
  const mayRefuse = hasFeature(op, "admissible");
  const design = { L, ...highOrder(op, "L", L), ...(mayRefuse && { admissible: 1 }) };
  const tries = tabulate(mayRefuse ? TRIES.inversion : TRIES.usual, () => design);
  return tabulate(L <= REPEATED_DISTINCT ? 3 : 1, () => tries);
}

/** Each entry lists designs to try until one can be decided. A pair is drawn in step by step. */
export function coverOf(op: OpName, accuracy: Accuracy): Features[][] {
  const mostDistinct =
    1 + Math.floor((accuracy.digits * (accuracy.strict ? 2 : 1) - ROOM) / (ops[op].digitsPerValue ?? 0));
  const sweeps = featureNamesOf(op).flatMap((name) =>
    levelsOf(op, name).flatMap((level) => {
      if (name !== "L") return [triesAt(op, name, level)];
      return level <= mostDistinct ? triesAtDistinct(op, level) : [];
    }),
  );
  const pairs = [...pairsOf(op, mostDistinct), ...productsOf(op)].map((design) =>
    SHARES.slice(ops[op].ranges ? 2 : 0).map((share) => drawnIn(design, share)),
  );
  return [...sweeps, ...pairs];
}

/** Order 1 would hide the correction, and a high one would leave the scale no room. */
function highOrder(op: OpName, name: FeatureName, level: number): Features {
  if (!hasFeature(op, "order")) return {};
  return { order: name === "scale" && Math.abs(Math.log10(level)) > 15 ? 2 : 3 };
}
