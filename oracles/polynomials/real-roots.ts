import { type Bracket, narrow } from "../arithmetic/bracket.js";
import { bitLength, shift } from "../arithmetic/integer.js";
import type { Rational } from "../arithmetic/rational.js";
import type { Enclosure } from "../arithmetic/rise-until-proved.js";
import { isolateByBisection } from "./bisection.js";
import { polishRoots } from "./complex-roots.js";
import { bracketGuesses, showsComplexRoot } from "./from-guesses.js";
import { narrowByNewton } from "./newton.js";
import { degreeOf, onGrid, type Polynomial, splitOffZeros } from "./polynomial.js";
import { guessRoots } from "./root-guesses.js";
import { hasOnlyRealRoots, splitOffRepeats, sturmChain } from "./sturm.js";

/** A real algebraic number: the only root of `polynomial` in `bracket`. */
export interface RealRoot {
  polynomial: Polynomial;
  bracket: Bracket;
}

/** What the roots of a polynomial are like. The real kinds list each root as often as it occurs, in no order. */
export type Roots = { kind: "complex" } | { kind: "simple" | "repeated"; roots: RealRoot[] };

const AT_ZERO: RealRoot = {
  polynomial: [0n, 1n],
  bracket: { low: 0n, width: 0n, exponent: 0, atLow: 0n, atHigh: 0n },
};

/** Decides whether all roots of p are real and whether any is repeated, and isolates them if they are real. */
export function realRoots(p: Polynomial): Roots {
  const { zeros, rest } = splitOffZeros(p);
  const found = nonZeroRoots(rest);
  if (zeros === 0 || found.kind === "complex") return found;
  const roots = [...found.roots, ...Array.from({ length: zeros }, () => AT_ZERO)];
  return { kind: zeros > 1 ? "repeated" : found.kind, roots };
}

/** Bits of a guess that may be wrong: a few where the root is well conditioned, and more at a second try. */
const FEW_BITS = 12;
const MANY_BITS = 32;

/** Three ways, each dearer and surer than the last: guesses in doubles, polished guesses, and Sturm's theorem. */
function nonZeroRoots(p: Polynomial): Roots {
  const simple = (brackets: Bracket[]): Roots => ({
    kind: "simple",
    roots: brackets.map((bracket) => ({ polynomial: p, bracket })),
  });
  const guesses = guessRoots(p);
  const guessed = bracketGuesses(p, guesses, FEW_BITS) ?? bracketGuesses(p, guesses, MANY_BITS);
  if (guessed) return simple(guessed);
  if (showsComplexRoot(p, guesses)) return { kind: "complex" };

  const points = polishRoots(p, guesses);
  const polished = bracketGuesses(p, points, FEW_BITS);
  if (polished) return simple(polished);
  if (showsComplexRoot(p, points)) return { kind: "complex" };

  const chain = sturmChain(p);
  if (!hasOnlyRealRoots(chain)) return { kind: "complex" };
  if (degreeOf(chain[chain.length - 1]) === 0) return simple(isolateByBisection(chain));
  const factors = Object.values(splitOffRepeats(chain)).map(nonZeroRoots);
  return { kind: "repeated", roots: factors.flatMap((factor) => ("roots" in factor ? factor.roots : [])) };
}

/** The same root, in a bracket of relative width about 2^−bits: by Newton's method, or else by the sure way. */
export function refine(root: RealRoot, bits: number): RealRoot {
  const { polynomial, bracket } = root;
  const length = bitLength(bracket.low);
  const known = length - bitLength(bracket.width);
  if (bracket.width === 0n || known >= bits) return root;
  const narrowed =
    narrowByNewton(polynomial, bracket, bracket.exponent - Math.max(bits + 2 - length, 1)) ??
    narrow(onGrid(polynomial), bracket, bracket.exponent - (bits - known), Math.max(known - 4, 2));
  return { polynomial, bracket: narrowed };
}

/** The enclosure of root·unit, for a positive unit. */
export function encloseRoot({ bracket: { low, width, exponent } }: RealRoot, unit: Rational): Enclosure {
  const denominator = shift(unit.denominator, -exponent);
  return {
    low: { numerator: low * unit.numerator, denominator },
    high: { numerator: (low + width) * unit.numerator, denominator },
  };
}

/** Orders roots by their brackets, which is their own order once the brackets are disjoint. */
export function byPosition({ bracket: a }: RealRoot, { bracket: b }: RealRoot): number {
  const exponent = Math.min(a.exponent, b.exponent);
  const middle = (each: Bracket) => shift(2n * each.low + each.width, each.exponent - exponent);
  return Number(middle(a) - middle(b));
}
