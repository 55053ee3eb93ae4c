import { type Bracket, bracketOn } from "../arithmetic/bracket.js";
import { bitLength, shift } from "../arithmetic/integer.js";
import { degreeOf, onFineGrid, onGrid, type Polynomial, valueAt } from "./polynomial.js";
import { signChangesAt } from "./sturm.js";

/** A point of the bisection, mantissa·2^exponent with exponent ≤ 0, and the sign changes of the chain there. */
interface Probe {
  mantissa: bigint;
  exponent: number;
  changes: number;
}

/** The sure way: an ascending bracket for each real root of a square-free p with p(0) ≠ 0, from its Sturm chain. */
export function isolateByBisection(chain: Polynomial[]): Bracket[] {
  const p = chain[0];
  const probe = (mantissa: bigint, power: number): Probe => {
    const [fine, , exponent] = onFineGrid(mantissa, 0n, power);
    return { mantissa: fine, exponent, changes: signChangesAt(chain, fine, exponent) };
  };
  const search = (from: Probe, to: Probe): Bracket[] => {
    const found: Bracket[] = [];
    const pending = [[from, to]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [a, b] = next;
      if (a.changes === b.changes) continue;
      const exponent = Math.min(a.exponent, b.exponent);
      const [low, high] = [a, b].map((end) => shift(end.mantissa, end.exponent - exponent));
      const octaves = bitLength(high) - bitLength(low);
      const wide = Math.abs(octaves) > 1;
      const bracket = !wide && a.changes - b.changes === 1 && soleRoot(p, low, high, exponent);
      if (bracket) {
        found.push(bracket);
        continue;
      }
      // Halving the exponent first crosses hundreds of decades in a few steps.
      const middle = wide
        ? probe(low > 0n ? 1n : -1n, exponent + bitLength(low) - 1 + Math.trunc(octaves / 2))
        : probe(low + high, exponent - 1);
      pending.push([middle, b], [a, middle]);
    }
    return found;
  };
  const [least, most] = [-rootBound(p.toReversed()), rootBound(p)];
  return [...search(probe(-1n, most), probe(-1n, least)), ...search(probe(1n, least), probe(1n, most))];
}

/** The bracket of the one root in (low, high]·2^exponent, unless `low` is a root too. */
function soleRoot(p: Polynomial, low: bigint, high: bigint, exponent: number): Bracket | undefined {
  if (valueAt(p, high, exponent) === 0n) return { low: high, width: 0n, exponent, atLow: 0n, atHigh: 0n };
  return bracketOn(onGrid(p), low, high - low, exponent);
}

/** An e with |root| < 2^e for every root, from Fujiwara's bound 2·max |p_k/p_L|^(1/(L−k)). */
function rootBound(p: Polynomial): number {
  const degree = degreeOf(p);
  const sizes = p.map(bitLength);
  const logs = sizes.slice(0, degree).map((size, k) => (size - sizes[degree] + 1) / (degree - k));
  return 1 + Math.ceil(Math.max(...logs));
}
