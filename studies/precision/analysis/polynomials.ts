import type { Decimal } from "../../../oracles/arithmetic/decimal.js";
import { Wide } from "./wide-numbers.js";

/** The product of two polynomials, each given from its constant term up. */
export function polynomialProduct(p: readonly Decimal[], q: readonly Decimal[]): Decimal[] {
  const product = Array<Decimal>(p.length + q.length - 1).fill(new Wide(0));
  for (const [i, left] of p.entries()) {
    for (const [j, right] of q.entries()) product[i + j] = product[i + j].plus(left.times(right));
  }
  return product;
}

export function polynomialWithRoots(roots: readonly Decimal[]): Decimal[] {
  return roots.reduce(
    (product, root) => polynomialProduct(product, [root.neg(), new Wide(1)]),
    [new Wide(1)],
  );
}

/** 1, x, …, x^(count − 1). */
export function powers(x: Decimal, count: number): Decimal[] {
  const list = [new Wide(1)];
  while (list.length < count) list.push(x.times(list[list.length - 1]));
  return list;
}
