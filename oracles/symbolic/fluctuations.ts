import { Polynomial } from "./polynomial.js";
import { range, seriesPower, seriesProduct } from "./series.js";
import { overRatio, populationMoment, ratio } from "./variables.js";

/**
 * V_kl at [k − 1][l − 1], in the population moments and c: −(k l/c²) [u^k v^l] log(1 − G) with
 * G = c Σ γ_{a+b} u^a v^b over a, b ≥ 1. The series P = −u ∂_u log(1 − G) obeys P = u ∂_u G + G·P.
 */
export function momentCovariances(order: number): Polynomial[][] {
  const g = range(0, 2 * order).map((n) => ratio.times(populationMoment(n)));
  const orders = range(1, order);
  const p: Polynomial[][] = [];
  for (const k of orders) {
    const entry = (l: number) => {
      // The logarithm is symmetric, so P_kl/k = P_lk/l.
      if (l < k) return p[l - 1][k - 1].scaled(k, l);
      const products = range(1, k - 1).flatMap((a) =>
        range(1, l - 1).map((b) => g[a + b].times(p[k - a - 1][l - b - 1])),
      );
      return Polynomial.sum([g[k + l].scaled(k), ...products]);
    };
    p.push(orders.map(entry));
  }
  return p.map((row) => row.map((entry, l) => entry.times(overRatio.toPower(2).scaled(l + 1))));
}

/** The limiting mean of M(γ̂_k − γ_k) for real data: −[u^k] u D′/(2c D) with D = 1 − c Σ (n − 1) γ_n uⁿ. */
export function realBias(k: number): Polynomial {
  const d = [
    Polynomial.constant(1),
    ...range(1, k).map((n) => ratio.times(populationMoment(n)).scaled(1 - n)),
  ];
  const slope = d.map((term, n) => term.scaled(n));
  return seriesProduct(slope, seriesPower(d, -1))[k].times(overRatio.scaled(-1, 2));
}
