// The limit law of M(γ̂_k − γ_k), from log D(1/u, 1/v) = log(1 − c·G) with G = Σ_(a,b≥1) γ_(a+b) u^a v^b.
// Both recurrences come from differentiating the logarithm. They add positive terms and never divide.
import { type Arithmetic, accumulate, type Ball } from "../arithmetic/ball.js";
import { binaryExponent } from "../arithmetic/float64.js";
import type { Model } from "../input/model.js";

/** A model on balls, its values in units of 2^exponent. */
export interface EnclosedModel {
  values: Ball[];
  weights: Ball[];
  ratio: Ball;
  exponent: number;
  of: Arithmetic["of"];
}

export function encloseModel({ values, weights, ratio }: Model, { of }: Arithmetic): EnclosedModel {
  const exponent = binaryExponent(values[values.length - 1]);
  return {
    values: values.map((value) => of(value, -exponent)),
    weights: weights.map((weight) => of(weight)),
    ratio: of(ratio),
    exponent,
    of,
  };
}

/** γ₀…γ_order. */
function populationMoments({ values, weights, of }: EnclosedModel, order: number): Ball[] {
  let terms = weights;
  return Array.from({ length: order + 1 }, (_, k) => {
    if (k > 0) terms = terms.map((term, i) => term.times(values[i]));
    return accumulate(of(0), 0, terms.length, (i) => terms[i]);
  });
}

/**
 * c·V_kl at [k − 1][l − 1]. It is l·H_kl, where H_kl = k·γ_(k+l) + c Σ γ_(a+b) H_(k−a,l−b). Each ρ_i's share
 * of that sum is a geometric series along the rows and then the columns, so the cost is O(K²L).
 */
export function scaledMomentCovariance(model: EnclosedModel, order: number): Ball[][] {
  const { values, weights, ratio, of } = model;
  const moments = populationMoments(model, 2 * order);
  const earlierRows = values.map(() => new Array<Ball>(order).fill(of(0)));
  return Array.from({ length: order }, (_, k) => {
    const row = Array.from({ length: order }, (_, l) =>
      accumulate(of(0), 0, values.length, (i) => weights[i].times(earlierRows[i][l]))
        .times(ratio)
        .plus(moments[k + l + 2].times(of(k + 1))),
    );
    for (const [i, value] of values.entries()) {
      let alongRow = of(0);
      for (let l = 1; l < order; l++) {
        alongRow = alongRow.plus(row[l - 1]).times(value);
        earlierRows[i][l] = earlierRows[i][l].plus(alongRow).times(value);
      }
    }
    return row.map((entry, l) => entry.times(of(l + 1)));
  });
}

/** The mean b_k for real data, at index k − 1: b_k = k·g_k/2 + c Σ g_j b_(k−j), where g_k = (k − 1)γ_k. */
export function realMomentMeans(model: EnclosedModel, order: number): Ball[] {
  const { ratio, of } = model;
  const series = populationMoments(model, order).map((moment, k) => moment.times(of(k - 1)));
  const means = [of(0)];
  for (let k = 2; k <= order; k++) {
    const earlier = accumulate(of(0), 2, k - 1, (j) => series[j].times(means[k - j - 1]));
    means.push(earlier.times(ratio).plus(series[k].times(of(k / 2))));
  }
  return means;
}
