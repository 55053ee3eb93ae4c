import { requiresWhole } from "../features/domain.js";
import { findRegion } from "../features/find-region.js";
import {
  amountOf,
  type Bound,
  type Box,
  contains,
  type Region,
  spellRegion,
  typeOf,
} from "../features/region.js";
import { ofModels } from "../features/table.js";
import { vary } from "../generating/designs/vary.js";
import type { Exchange } from "../judging/exchange.js";
import { bySimplicity, type Incident, isNumerical } from "./incident.js";
import type { Inquiry } from "./inquiry.js";

/** Questions for one border. Each that ends in a crash costs a start, and each that hangs a whole timeout. */
const QUESTIONS = { answered: 48, crash: 8, "too-slow": 2 };

/** A size's border is sought to this ratio, a count's exactly. */
const FINE = 1.01;

/** Requests to build for one value, since one may be undecidable. */
const SEEDS = 3;

/** The next value to ask, or undefined if the border is found. Where a fault is costly, a near border is approached from outside. */
function between({ quantity, side, inside, outside }: Bound, isCostly: boolean): number | undefined {
  const middle = Math.sqrt(inside) * Math.sqrt(outside);
  if (typeOf(quantity) === "size" || quantity === "N * M")
    return Math.max(inside / outside, outside / inside) > FINE ? middle : undefined;
  const width = Math.abs(inside - outside);
  if (width <= 1) return undefined;
  return isCostly && width <= 8 ? outside + side : Math.round(middle);
}

/** Narrows a bound by bisection, on requests like the witness. */
async function sharpen(
  bound: Bound,
  witness: Incident,
  keepsWhole: boolean,
  inquiry: Inquiry,
): Promise<Bound> {
  const { kind } = witness;
  const exchange = keepsWhole
    ? witness.exchange
    : { ...witness.exchange, features: { ...witness.exchange.features, whole: undefined } };
  const costly = kind === "crash" || kind === "too-slow" ? kind : undefined;
  const shows = ({ judgement: { fault } }: Exchange) =>
    fault !== undefined &&
    (fault.kind === kind ||
      (isNumerical(kind) && isNumerical(fault.kind) && fault.error >= witness.error / 100));
  const ask = async (value: number) => {
    const [name, amount] =
      bound.quantity === "N * M"
        ? (["M", Math.round(value / (exchange.features.N ?? 1))] as const)
        : [bound.quantity, value];
    for (let seed = 0; seed < SEEDS; seed++) {
      const found = await inquiry.tryOut(
        vary(exchange, name, amount, seed, inquiry.scope.accuracy),
        costly !== undefined,
      );
      if (found) return found;
    }
    return undefined;
  };
  // Requests that are only like the witness may not share its fault. Their passing would then say nothing.
  if (between(bound, false) === undefined) return bound;
  const control = !costly && (await ask(amountOf(bound.quantity, exchange.features)));
  if (control === undefined || (control && !shows(control))) return bound;
  let found = bound;
  for (
    let left = QUESTIONS[costly ?? "answered"], value = between(found, !!costly);
    left > 0 && value;
    value = between(found, !!costly)
  ) {
    const answer = await ask(value);
    const amount = answer ? amountOf(bound.quantity, answer.features) : Number.NaN;
    if (!answer || !((amount - found.outside) * (found.inside - amount) > 0)) break;
    found = { ...found, [shows(answer) ? "inside" : "outside"]: amount };
    if (!costly || shows(answer)) left--;
  }
  return found;
}

/** Of a model, "spread > 1" is an obscure way to say "L >= 2". */
function plainer(box: Box, { scope }: Inquiry): Box {
  return ofModels.includes(scope.op) && spellRegion([box]) === "spread > 1"
    ? [{ quantity: "L", side: 1, inside: 2, outside: 1 }]
    : box;
}

/** Where these incidents lie among the other answers, with each border found by further questions. */
export async function regionOf(incidents: Incident[], others: Exchange[], inquiry: Inquiry): Promise<Region> {
  const region = findRegion(
    incidents.map(({ exchange }) => exchange.features),
    others.map(({ features }) => features),
  );
  if (!inquiry.explores) return region;
  const sharpened = [];
  for (const box of region) {
    const bounds = [];
    const keepsWhole =
      requiresWhole(inquiry.scope.domain) || box.some(({ quantity }) => quantity === "whole");
    const within = incidents.filter(({ exchange }) => contains([box], exchange.features));
    for (const bound of box) {
      const [witness] = bySimplicity(
        within.filter(({ exchange }) => amountOf(bound.quantity, exchange.features) === bound.inside),
      );
      bounds.push(
        typeOf(bound.quantity) === "flag" || !witness
          ? bound
          : await sharpen(bound, witness, keepsWhole, inquiry),
      );
    }
    sharpened.push(plainer(bounds, inquiry));
  }
  return sharpened;
}
