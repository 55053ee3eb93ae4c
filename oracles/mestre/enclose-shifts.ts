import { type Bracket, bracketOn, type GridFunction, narrow } from "../arithmetic/bracket.js";
import { shift } from "../arithmetic/integer.js";
import type { Level } from "../moments/companion.js";

/** Bounds on λ − μ̂, in the spectrum's unit times 2^−scale. */
interface ShiftBounds {
  scale: number;
  bounds: { low: bigint; high: bigint }[];
}

/** The width in bits of the bracket that is tried around a guess in doubles. */
const GUESS_BITS = 44;

/**
 * For each level λ, encloses δ = λ − μ̂ to about `bits` bits, where μ̂ is the root below it of the secular equation
 * g = Σ count·λ_i/(λ_i − μ̂) − M = 0.
 *
 * g is evaluated in fixed point, with an absolute error below ε = 2^−(bits+2). As a function of 1/δ its slope is at
 * least λ ≥ δ, so a computed change of sign is within a relative 2ε of the true root, and the bounds allow for that.
 */
export function encloseShifts(levels: Level[], samples: number, bits: number): ShiftBounds {
  const rank = levels.reduce((total, { count }) => total + count, 0);
  // δ is at least 1/(M + 2·rank) of the gap to the level below.
  const scale = Math.max(bits, GUESS_BITS) + Math.ceil(Math.log2(samples + 2 * rank));
  const equation = fixedPointEquation(levels, samples, scale, bits + 2 + Math.ceil(Math.log2(rank + 1)));
  const doubles = levels.map(({ position }) => Number(position));
  const bounds = levels.map(({ position }, j) => {
    const gap = position - (j > 0 ? levels[j - 1].position : 0n);
    if (j === 0 && rank === samples) return { low: shift(gap, scale), high: shift(gap, scale) };
    const f = equation(j, gap);
    const { low, width, exponent } = locate(f, guessFraction(levels, doubles, samples, j), scale);
    const [least, most] = [low, low + width].map((end) => shift(end * gap, scale + exponent));
    return { low: least - shift(least, -bits) - 1n, high: most + shift(most, -bits) + 1n };
  });
  return { scale, bounds };
}

function locate(f: GridFunction, guess: number, scale: number): Bracket {
  const cell = Math.min(Math.max(Math.round(guess * 2 ** GUESS_BITS), 1), 2 ** GUESS_BITS - 1);
  const near = bracketOn(f, BigInt(cell - 1), 2n, -GUESS_BITS);
  if (near) return narrow(f, near, -scale, GUESS_BITS - 6);
  return narrow(f, { low: 0n, width: 1n, exponent: 0, atLow: f.at(0n, 0), atHigh: f.at(1n, 0) }, -scale, 2);
}

/** g below level j, as a function of t = δ/gap in [0, 1], times the factors t and 1 − t that remove its two poles. */
function fixedPointEquation(levels: Level[], samples: number, scale: number, fractionBits: number) {
  const positions = levels.map(({ position }) => shift(position, scale));
  const masses = levels.map(({ position, count }) => shift(position * BigInt(count), scale + fractionBits));
  const one = shift(1n, scale);
  return (j: number, gap: bigint): GridFunction => ({
    degree: 0,
    at(mantissa, exponent) {
      const t = shift(mantissa, scale + exponent);
      const delta = t * gap;
      const point = positions[j] - delta;
      let rest = -shift(BigInt(samples), fractionBits);
      for (let i = 0; i < levels.length; i++) {
        if (i !== j && i !== j - 1) rest += masses[i] / (positions[i] - point);
      }
      const withoutOwnPole = masses[j] + delta * rest;
      return j === 0 ? withoutOwnPole : (one - t) * withoutOwnPole - t * masses[j - 1];
    },
  });
}

/** t by bisection in doubles. It is only a guess: where doubles cannot hold the levels, it is wrong and is dropped. */
function guessFraction(levels: Level[], doubles: number[], samples: number, j: number): number {
  const gap = doubles[j] - (j > 0 ? doubles[j - 1] : 0);
  let t = 0.5;
  for (let step = 0.25; step > 2 ** -(GUESS_BITS + 3); step /= 2) {
    let total = 0;
    for (let i = 0; i < doubles.length; i++) {
      total += (levels[i].count * doubles[i]) / (doubles[i] - doubles[j] + t * gap);
    }
    t += total > samples ? step : -step;
  }
  return t;
}
