// Mestre's covariance as a single real integral.
//
// D(w₁, w₂) = (z(w₁) − z(w₂))/(w₁ − w₂), so the inner contour integral of log D, around ρ_l, is ρ_l − y_l, where
// y_l is the real root of z(y) = z(w₂) beside ρ_l. Closing the outer contour onto the k-th interval leaves
//
//     Θ_kl = ∫ Im w(x)/z′(y_l) dx / (π n_k n_l)        for k < l, with n_i = c·c_i.
//
// Along that interval w = t + iv has Σ b_i = 1, where b_i = n_i ρ_i²/|w − ρ_i|². Then the y are the zeros of
// Σ b_i/(y − ρ_i), and z′(y) = −|y − w|² Σ b_i/(y − ρ_i)², so the integrand is formed without cancellation.
import type { Cluster } from "../limiting-law/clusters.js";
import type { InverseMap } from "../limiting-law/inverse-map.js";
import type { Point } from "../limiting-law/point.js";
import { SecularEquation } from "../mestre/secular-equation.js";
import { integrate } from "./quadrature.js";

/** w − value, for a real w. */
const offsetFrom = (value: number, w: Point) => w.re - value + w.reLow;

/** Θ_kl for l = k + 1…L − 1, in the units of `map`. The model is separable, and `cluster` is its k-th. */
export function crossCovariances(map: InverseMap, k: number, cluster: Cluster): number[] {
  const from = offsetFrom(map.values[k], cluster.low);
  const width = offsetFrom(map.values[k], cluster.high) - from;
  const integrand = new Integrand(map, k);
  // This change of variable smooths the square roots at both ends.
  const integrals = integrate(
    (u, weight, sums) => integrand.add(from + width * u * u * (3 - 2 * u), 6 * u * (1 - u) * weight, sums),
    map.values.length - k - 1,
  );
  return integrals.map(
    (integral, j) => (-integral * width) / Math.PI / map.shares[k] / map.shares[k + 1 + j],
  );
}

/** −v·(dx/dt)/z′(y_l) for each l > k, as a function of t. */
class Integrand {
  /** The values negated and ascending: in this mirror, a zero's offset is from the pole below it. */
  private readonly mirrored: number[];

  constructor(
    private readonly map: InverseMap,
    private readonly k: number,
  ) {
    this.mirrored = map.values.map((value) => -value).reverse();
  }

  /** Adds the point with Re w = ρ_k + position. */
  add(position: number, weight: number, sums: number[]): void {
    const { k } = this;
    const { values, shares } = this.map;
    const height = this.squaredHeight(position);
    if (!(height > 0)) return;
    let spread = 0;
    let drift = 0;
    const masses = values.map((value, i) => {
      const offset = values[k] - value + position;
      const norm = offset * offset + height;
      const mass = (shares[i] * value * value) / norm;
      spread += mass / norm;
      drift += (mass / norm) * offset;
      return mass;
    });
    const speed = 2 * (drift * (drift / spread) + height * spread);
    const fromAbove = new SecularEquation(values, masses).offsets;
    let fromBelow: number[] | undefined;
    for (let l = k + 1; l < values.length; l++) {
      // y = pole + shift, from whichever end of its gap keeps the digits.
      let pole = values[l];
      let shift = -fromAbove[l];
      if (fromAbove[l] > 0.9 * (values[l] - values[l - 1])) {
        fromBelow ??= new SecularEquation(this.mirrored, masses.toReversed()).offsets;
        pole = values[l - 1];
        shift = fromBelow[values.length - l];
      }
      const norm = (pole - values[k] + shift - position) ** 2 + height;
      let fall = 0;
      for (let i = 0; i < values.length; i++) fall += masses[i] * (norm / (pole - values[i] + shift) ** 2);
      sums[l - k - 1] += (weight * Math.sqrt(height) * speed) / fall;
    }
  }

  /**
   * The v² with Σ b_i = 1. As 1/Σ b_i is concave in v², Newton's iteration on it rises to the root.
   * The b_i of the higher values are taken as differences from n_i, as in `InverseMap`.
   */
  private squaredHeight(position: number): number {
    const { k } = this;
    const { values, shares, deficits } = this.map;
    const re = values[k] + position;
    let height = Math.max(0, shares[k] * values[k] * values[k] - position * position);
    for (;;) {
      let excess = -deficits[k + 1];
      let nearest = Infinity;
      let fall = 0;
      for (let i = 0; i < values.length; i++) {
        const value = values[i];
        const offset = values[k] - value + position;
        const norm = offset * offset + height;
        excess += (shares[i] * (i > k ? re * (value - offset) - height : value * value)) / norm;
        fall += (shares[i] * value * value) / norm / norm;
        nearest = Math.min(nearest, norm);
      }
      const change = (excess * (1 + excess)) / fall;
      if (!(change > 0)) return height;
      height += change;
      if (change < 1e-9 * nearest) return height;
    }
  }
}
