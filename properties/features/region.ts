import { conjunction } from "./domain.js";
import { type FeatureName, type Features, features } from "./table.js";

/** What a region can bound: a feature, or the one product that overflows before its factors do. */
export type Quantity = FeatureName | "N * M";

/** One side of a box. Its border lies between the outermost value inside and the nearest one known to be outside. */
export interface Bound {
  readonly quantity: Quantity;
  /** 1 if the box lies above the border, −1 if below. */
  readonly side: 1 | -1;
  readonly inside: number;
  readonly outside: number;
}

/** The requests within all of its bounds. Without any, that is every request. */
export type Box = readonly Bound[];

/** The requests in any of its boxes. */
export type Region = readonly Box[];

export const typeOf = (quantity: Quantity) => (quantity === "N * M" ? "count" : features[quantity].type);

/** NaN where a request has none. */
export function amountOf(quantity: Quantity, given: Features): number {
  return quantity === "N * M"
    ? (given.N ?? Number.NaN) * (given.M ?? Number.NaN)
    : (given[quantity] ?? Number.NaN);
}

export function isWithin({ quantity, side, inside }: Omit<Bound, "outside">, given: Features): boolean {
  return side * (amountOf(quantity, given) - inside) >= 0;
}

export function contains(region: Region, given: Features): boolean {
  return region.some((box) => box.every((bound) => isWithin(bound, given)));
}

export const isEverywhere = (region: Region) => region.some((box) => box.length === 0);

/** Values this near each other locate a border. */
const SHARP = 1.05;

export const isSharp = ({ inside, outside }: Bound) =>
  Math.max(inside / outside, outside / inside) < SHARP || Math.abs(inside - outside) === 1;

/** The number with the fewest digits from `low` to `high`. If none has three, the box grows a little. */
function plainest(low: number, high: number, side: number): number {
  const middle = Math.sqrt(low) * Math.sqrt(high);
  const choices = [
    Number(`1e${Math.round(Math.log10(middle))}`),
    ...[1, 2, 3].map((digits) => Number(middle.toPrecision(digits))),
  ];
  return (
    choices.find((choice) => choice >= low && choice <= high) ??
    (side > 0 ? plainest(0.99 * low, high, side) : plainest(low, 1.01 * high, side))
  );
}

const spell = (value: number) =>
  value < 1e-3 || (value >= 1e6 && `${value}`.endsWith("000"))
    ? value.toExponential().replace("+", "")
    : `${value}`;

/** Where a border is vague, the box takes in the doubtful part, so that what is left is safe. */
function spellBound(bound: Bound, isNegated: boolean): string {
  const { quantity, inside, outside } = bound;
  const isAbove = bound.side > 0 !== isNegated;
  if (typeOf(quantity) === "flag") return isAbove ? quantity : `not ${quantity}`;
  if (typeOf(quantity) === "count") {
    const limit = isNegated ? outside : outside + bound.side;
    return !isAbove && limit === 1
      ? `${quantity} == 1`
      : `${quantity} ${isAbove ? ">=" : "<="} ${spell(limit)}`;
  }
  const far = isSharp(bound) ? inside : Math.sqrt(inside) * Math.sqrt(outside);
  const limit = plainest(Math.min(far, outside), Math.max(far, outside), bound.side);
  const isInside = limit === inside;
  return `${quantity} ${isAbove ? ">" : "<"}${isInside === isNegated ? "" : "="} ${spell(limit)}`;
}

/** The region as a condition. */
export function spellRegion(region: Region): string {
  if (isEverywhere(region)) return "true";
  const boxes = region.map((box) => box.map((bound) => spellBound(bound, false)).join(" and "));
  return boxes
    .map((text, k) => (region.length > 1 && region[k].length > 1 ? `(${text})` : text))
    .join(" or ");
}

/** All that lies outside it as a condition, or undefined if nothing does. */
export function spellComplement(region: Region): string | undefined {
  if (isEverywhere(region) || region.length === 0) return undefined;
  const isImplied = (box: Box, k: number) =>
    region.some((other, j) => j !== k && (j < k || !encloses(box, other)) && encloses(other, box));
  const needed = region.filter((box, k) => !isImplied(box, k));
  return conjunction(needed.map((box) => box.map((bound) => spellBound(bound, true)).join(" or ")));
}

function encloses(outer: Box, inner: Box): boolean {
  return outer.every((wide) =>
    inner.some(
      ({ quantity, side, outside }) =>
        quantity === wide.quantity && side === wide.side && side * (outside - wide.outside) >= 0,
    ),
  );
}
