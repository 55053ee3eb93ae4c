import { decimalContext, fromDecimal, toDecimal } from "../../oracles/arithmetic/decimal.js";
import {
  add,
  compare,
  divide,
  multiply,
  ONE,
  type Rational,
  rational,
  subtract,
} from "../../oracles/arithmetic/rational.js";
import { InputError, quote } from "../../oracles/input/input-error.js";
import { type ExactList, type ExactNumber, readCount } from "../../oracles/input/number.js";
import { precisionLimits } from "./limits.js";
import { readMagnitude, readMagnitudes } from "./magnitudes.js";
import { makePopulation, type Population } from "./population.js";

/** A model, by its `values` or by its shape. A string is the exact decimal or fraction that it spells. */
export interface PopulationOptions {
  /** The distinct population eigenvalues, in any order. */
  readonly values?: ExactList;
  /** Shares that sum to 1, or whole multiplicities. Default: equal. */
  readonly weights?: ExactList;
  /** L, in place of `values`. Default: 3, or the number of `weights`. */
  readonly distinct?: number;
  /** δ, for ρ_i = 1 + (i − 1)δ. Default: 0.1, unless there is a `spread`. */
  readonly gap?: ExactNumber;
  /** ρ_L/ρ₁. The values rise geometrically, or with a `gap` only the largest is moved. */
  readonly spread?: ExactNumber;
  /** The weight of the smallest value, at most 1/L. The others share the rest equally. */
  readonly smallestWeight?: ExactNumber;
  /** Multiplies every value. Default: 1. */
  readonly scale?: ExactNumber;
}

export function readPopulation(options: PopulationOptions): Population {
  const { values, weights, smallestWeight, scale = 1 } = options;
  const shape = (["distinct", "gap", "spread"] as const).find((name) => options[name] !== undefined);
  if (values !== undefined && shape) throw new InputError(`give either the values or ${shape}, not both`);
  if (weights !== undefined && smallestWeight !== undefined) {
    throw new InputError("give either the weights or the smallest weight, not both");
  }
  const masses = weights === undefined ? undefined : readMagnitudes(weights, "weights");
  const nodes =
    values === undefined ? shapedValues(options, masses?.length) : readMagnitudes(values, "values");
  const factor = readMagnitude(scale, "scale");
  const population = makePopulation(
    nodes.map((value) => multiply(value, factor)),
    masses,
  );
  if (smallestWeight === undefined) return population;
  return { ...population, weights: lopsidedWeights(smallestWeight, nodes.length) };
}

function shapedValues({ distinct, gap, spread }: PopulationOptions, usualCount = 3): Rational[] {
  const count = readCount(distinct ?? usualCount, "distinct", precisionLimits.distinct);
  if (spread === undefined) return evenlySpaced(gap ?? "0.1", count);
  const largest = readMagnitude(spread, "spread");
  const least = gap === undefined ? 2 : 3;
  if (count < least) {
    throw new InputError(
      `a spread${least === 3 ? " with a gap" : ""} needs at least ${least} distinct values`,
    );
  }
  const lower = gap === undefined ? geometric(largest, count) : evenlySpaced(gap, count - 1);
  if (compare(largest, lower[count - 2]) > 0) return [...lower, largest];
  const floor = gap === undefined ? "1" : `1 + (L − 2)·gap, and the gap is ${quote(gap)}`;
  throw new InputError(`spread is ${quote(spread)}, but it must exceed ${floor}`);
}

function evenlySpaced(gap: ExactNumber, count: number): Rational[] {
  const step = readMagnitude(gap, "gap");
  return Array.from({ length: count }, (_, i) => add(ONE, multiply(rational(i), step)));
}

/** All but the last of a geometric series from 1 to `largest`. Each is 1 plus a decimal of 12 digits. */
function geometric(largest: Rational, count: number): Rational[] {
  const excess = toDecimal(decimalContext(1), subtract(largest, ONE));
  const Context = decimalContext(20 + Math.max(0, -excess.e));
  const ratio = toDecimal(Context, largest).pow(new Context(1).div(count - 1));
  return Array.from({ length: count - 1 }, (_, i) => {
    const value = ratio.pow(i);
    return fromDecimal(
      value.gte(2) ? value.toSignificantDigits(12) : value.minus(1).toSignificantDigits(12).plus(1),
    );
  });
}

function lopsidedWeights(smallestWeight: ExactNumber, count: number): Rational[] {
  const smallest = readMagnitude(smallestWeight, "the smallest weight");
  if (count < 2) throw new InputError("a smallest weight needs at least 2 distinct values");
  if (compare(smallest, rational(1, count)) > 0) {
    throw new InputError(
      `the smallest of ${count} weights is at most 1/${count}; got ${quote(smallestWeight)}`,
    );
  }
  const other = divide(subtract(ONE, smallest), rational(count - 1));
  return [smallest, ...Array<Rational>(count - 1).fill(other)];
}
