import { Polynomial } from "./polynomial.js";

/** The first coefficients of a power series in u, the constant first. */
export type Series = readonly Polynomial[];

/** first…last, both included. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(last - first + 1, 0) }, (_, i) => first + i);
}

/** The product, to as many terms as `a` has. */
export function seriesProduct(a: Series, b: Series): Series {
  return a.map((_, n) => Polynomial.sum(range(0, n).map((j) => a[j].times(b[n - j]))));
}

/** A^exponent where A(0) = 1, for any whole exponent. B = A^p obeys A·B′ = p·A′·B. */
export function seriesPower(a: Series, exponent: number): Series {
  const b = [a[0]];
  for (let n = 1; n < a.length; n++) {
    b.push(Polynomial.sum(range(1, n).map((j) => a[j].scaled((exponent + 1) * j - n, n).times(b[n - j]))));
  }
  return b;
}
