// The short proofs, from unchecked guesses at the roots. Where one fails it proves nothing.
import { type Bracket, bracketOn } from "../arithmetic/bracket.js";
import { absolute, shift } from "../arithmetic/integer.js";
import { complexValueAt, type Point, sizeOf, squaredModulus } from "./plane.js";
import {
  degreeOf,
  derivative,
  onFineGrid,
  onGrid,
  type Polynomial,
  withRootsInUnitsOf,
} from "./polynomial.js";

/**
 * As many disjoint brackets as the degree show that all roots are real and simple. They are tried around the
 * guesses, `slack` bits above the guesses' last place.
 */
export function bracketGuesses(p: Polynomial, guesses: Point[], slack: number): Bracket[] | undefined {
  if (guesses.some(({ im }) => shift(absolute(im), -slack) > 0n)) return undefined;
  const f = onGrid(p);
  const reach = shift(2n, slack);
  const brackets = guesses.map(({ re, exponent }) =>
    bracketOn(f, ...onFineGrid(re - reach, 2n * reach, exponent)),
  );
  if (!brackets.every((bracket) => bracket !== undefined)) return undefined;
  brackets.sort((a, b) => (isBelow(a, b) ? -1 : 1));
  return brackets.slice(1).every((next, i) => isBelow(brackets[i], next)) ? brackets : undefined;
}

function isBelow({ low, width, exponent }: Bracket, other: Bracket): boolean {
  return shift(low + width, -other.exponent) <= shift(other.low, -exponent);
}

/** Some root lies within degree·|p/p′| of any point. So one is complex if that disc misses the real axis. */
export function showsComplexRoot(p: Polynomial, guesses: Point[]): boolean {
  const tilt = (z: Point) => Number(absolute(z.im)) / Number(sizeOf(z));
  const z = guesses.reduce((most, next) => (tilt(next) > tilt(most) ? next : most));
  const scaled = withRootsInUnitsOf(p, z.exponent);
  const [value, slope] = [scaled, derivative(scaled)].map((each) => squaredModulus(complexValueAt(each, z)));
  return BigInt(degreeOf(p) ** 2) * value < z.im * z.im * slope;
}
