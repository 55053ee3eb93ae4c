import { shift, signOf } from "./integer.js";

/** The interval [low, low + width]·2^exponent, over which a function changes sign. Width 0 is an exact root. */
export interface Bracket {
  low: bigint;
  width: bigint;
  exponent: number;
  /** The function's values at the two ends. */
  atLow: bigint;
  atHigh: bigint;
}

/** A function with integer values at the points mantissa·2^exponent, for exponent ≤ 0. */
export interface GridFunction {
  at(mantissa: bigint, exponent: number): bigint;
  /** The values carry the factor 2^(−exponent·degree) that makes them integers. */
  degree: number;
}

/** The bracket on [low, low + width]·2^exponent, if the signs at its ends are opposite. */
export function bracketOn(
  f: GridFunction,
  low: bigint,
  width: bigint,
  exponent: number,
): Bracket | undefined {
  const atLow = f.at(low, exponent);
  const atHigh = f.at(low + width, exponent);
  return signOf(atLow) * signOf(atHigh) < 0 ? { low, width, exponent, atLow, atHigh } : undefined;
}

/**
 * Narrows a bracket until its exponent is `goal`, by Abbott's quadratic interval refinement: the secant picks one
 * of 2^bits cells, and the signs at the cell's ends confirm it. `bits` doubles on success and halves on failure,
 * down to bisection, so convergence is both certain and in the end quadratic.
 */
export function narrow(f: GridFunction, start: Bracket, goal: number, firstBits: number): Bracket {
  let bracket = start;
  for (let bits = firstBits; bracket.exponent > goal && bracket.width > 0n; ) {
    const cell = secantCell(f, bracket, Math.min(bits, bracket.exponent - goal));
    bracket = cell ?? bracket;
    bits = cell ? 2 * bits : bits >> 1;
  }
  return bracket;
}

function secantCell(f: GridFunction, bracket: Bracket, bits: number): Bracket | undefined {
  const { width, atLow, atHigh } = bracket;
  const exponent = bracket.exponent - bits;
  const cells = shift(1n, bits);
  const origin = bracket.low * cells;
  const valueAt = (index: bigint) => {
    if (index === 0n || index === cells) return shift(index === 0n ? atLow : atHigh, bits * f.degree);
    return f.at(origin + index * width, exponent);
  };
  // The grid point nearest to the secant's zero; with two cells, the midpoint.
  const index = bits === 1 ? 1n : (shift(atLow, bits + 1) / (atLow - atHigh) + 1n) >> 1n;
  const here = valueAt(index);
  const side = signOf(here) === signOf(atLow) ? 1n : -1n;
  const there = here === 0n ? here : valueAt(index + side);
  if (there === 0n) {
    const low = origin + (here === 0n ? index : index + side) * width;
    return { low, width: 0n, exponent, atLow: 0n, atHigh: 0n };
  }
  if (signOf(here) === signOf(there)) return undefined;
  return side > 0n
    ? { low: origin + index * width, width, exponent, atLow: here, atHigh: there }
    : { low: origin + (index - 1n) * width, width, exponent, atLow: there, atHigh: here };
}
