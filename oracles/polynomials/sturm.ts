import { absolute, signOf } from "../arithmetic/integer.js";
import { degreeOf, derivative, leading, longDivision, type Polynomial, valueAt } from "./polynomial.js";

/**
 * p, p′ and their negated remainders, each up to a positive factor. The last is gcd(p, p′). The subresultant
 * algorithm's exact divisions keep the coefficients short without any gcd of integers.
 */
export function sturmChain(p: Polynomial): Polynomial[] {
  const chain = [p, derivative(p)];
  let [lead, subresultant] = [1n, 1n];
  for (;;) {
    const [dividend, divisor] = chain.slice(-2);
    if (degreeOf(divisor) === 0) return chain;
    const drop = BigInt(degreeOf(dividend) - degreeOf(divisor));
    const factor = absolute(leading(divisor)) ** (drop + 1n);
    const scaled = dividend.map((coefficient) => coefficient * factor);
    const { remainder } = longDivision(scaled, divisor);
    if (remainder.length === 0) return chain;
    const common = -lead * subresultant ** drop;
    chain.push(remainder.map((coefficient) => coefficient / common));
    lead = absolute(leading(divisor));
    subresultant = lead ** drop / subresultant ** (drop - 1n);
  }
}

function signChanges(signs: number[]): number {
  return signs.filter((sign) => sign !== 0).filter((sign, i, all) => i > 0 && sign !== all[i - 1]).length;
}

/** For a square-free p, this falls by one at each root: the fall from a to b counts the roots in (a, b]. */
export function signChangesAt(chain: Polynomial[], mantissa: bigint, exponent: number): number {
  return signChanges(chain.map((p) => signOf(valueAt(p, mantissa, exponent))));
}

/** Sturm's theorem on the whole line: are there as many distinct real roots as there are distinct roots? */
export function hasOnlyRealRoots(chain: Polynomial[]): boolean {
  const atInfinity = (side: number) =>
    signChanges(chain.map((p) => signOf(leading(p)) * side ** degreeOf(p)));
  return atInfinity(-1) - atInfinity(1) === degreeOf(chain[0]) - degreeOf(chain[chain.length - 1]);
}

/** p as the product, up to a constant, of gcd(p, p′) and a polynomial with each root of p once. */
export function splitOffRepeats(chain: Polynomial[]): { simple: Polynomial; repeats: Polynomial } {
  const [p, last] = [chain[0], chain[chain.length - 1]];
  // By Gauss's lemma, a factor of p has integer coefficients when it is given p's leading one.
  const repeats = last.map((coefficient) => (coefficient * leading(p)) / leading(last));
  const scaled = p.map((coefficient) => coefficient * leading(p));
  return { simple: longDivision(scaled, repeats).quotient, repeats };
}
