import { addSpring, type Difference, type Quadratic } from "./quadratic.js";

/** Keeps the penalty on a vanishing weight finite. */
const padding = 0.1;

/** N_i as a difference of two totals, where the first total is unknown number `offset`. */
export function countAmongTotals(index: number, distinct: number, offset: number): Difference {
  return { upper: index < distinct - 1 ? offset + index : -1, lower: index > 0 ? offset + index - 1 : -1 };
}

/**
 * −Σ log(c_i + 0.1/L), taken from its least value. Where the data cannot tell close values apart, the best fit
 * is often a spurious component of one or two eigenvalues; this breaks the tie for a real split. It is under
 * 2.4 a component, in units of χ², so a spike that the data show outweighs it, and it has no effect in the limit.
 */
export function penaltyOf(counts: readonly number[], dimension: number): number {
  const even = dimension / counts.length;
  let product = 1;
  for (const count of counts) product *= (count / even + padding) / (1 + padding);
  return -Math.log(product);
}

/** To second order, −log x is the spring (Δx − x)²/2x². */
export function addPenalty(to: Quadratic, counts: readonly number[], dimension: number): void {
  const distinct = counts.length;
  const firstTotal = to.pull.length - (distinct - 1);
  for (let i = 0; i < distinct; i++) {
    const padded = counts[i] + (padding * dimension) / distinct;
    addSpring(to, countAmongTotals(i, distinct, firstTotal), 1 / (2 * padded * padded), padded);
  }
}
