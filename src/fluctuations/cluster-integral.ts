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

/** Θ_kl for l = k + 1…L − 1, in the units of `map`. The model is separable, and `cluster` is its k-th. */
export function crossCovariances(map: InverseMap, k: number, cluster: Cluster): number[] {
  const low = new Integrand(map, k, cluster.low);
  const high = new Integrand(map, k, cluster.high);
  const half = (high.offsets[k] - low.offsets[k]) / 2;
  // Each half is measured from its own end, by a square that smooths the square root there.
  const integrals = integrate(
    (u, weight, sums) => {
      low.add(half * u * u, 2 * u * weight, sums);
      high.add(-half * u * u, 2 * u * weight, sums);
    },
    map.values.length - k - 1,
  );
  return integrals.map((integral, j) => (-integral * half) / Math.PI / map.shares[k] / map.shares[k + 1 + j]);
}

/** −v·(dx/dt)/z′(y_l) for each l > k, as a function of the distance along the axis from one end of a cluster. */
class Integrand {
  /** end − ρ_i. */
  readonly offsets: number[];
  private readonly values: number[];
  /** n_i ρ_i². */
  private readonly residues: number[];
  /** The values negated and ascending: in this mirror, a zero's offset is from the pole below it. */
  private readonly mirrored: number[];

  constructor(
    { values, shares }: InverseMap,
    private readonly k: number,
    end: Point,
  ) {
    this.offsets = values.map((value) => end.re - value + end.reLow);
    this.values = values;
    this.residues = values.map((value, i) => shares[i] * value * value);
    this.mirrored = values.map((value) => -value).reverse();
  }

  /** Adds the point with Re w = end + distance. */
  add(distance: number, weight: number, sums: number[]): void {
    const { offsets, values, k } = this;
    const height = this.squaredHeight(distance);
    if (!(height > 0)) return;
    let spread = 0;
    let drift = 0;
    const masses = this.residues.map((residue, i) => {
      const offset = offsets[i] + distance;
      const norm = offset * offset + height;
      const mass = residue / norm;
      spread += mass / norm;
      drift += (mass / norm) * offset;
      return mass;
    });
    const speed = 2 * (drift * (drift / spread) + height * spread);
    const fromAbove = new SecularEquation(values, masses).offsets;
    let fromBelow: number[] | undefined;
    for (let l = k + 1; l < values.length; l++) {
      // y = ρ_pole + shift, from whichever end of its gap keeps the digits.
      let pole = l;
      let shift = -fromAbove[l];
      if (fromAbove[l] > 0.9 * (values[l] - values[l - 1])) {
        fromBelow ??= new SecularEquation(this.mirrored, masses.toReversed()).offsets;
        pole = l - 1;
        shift = fromBelow[values.length - l];
      }
      const norm = (shift - offsets[pole] - distance) ** 2 + height;
      let fall = 0;
      for (let i = 0; i < values.length; i++)
        fall += masses[i] * (norm / (values[pole] - values[i] + shift) ** 2);
      sums[l - k - 1] += (weight * Math.sqrt(height) * speed) / fall;
    }
  }

  /**
   * The v² with Σ b_i = 1. As 1/Σ b_i is concave in v², Newton's iteration on it rises to the root.
   * The sum is 1 at the end too, so Σ b_i − 1 is formed from each term's change since there.
   */
  private squaredHeight(distance: number): number {
    const { offsets, residues, k } = this;
    let height = Math.max(0, residues[k] - (offsets[k] + distance) ** 2);
    for (;;) {
      let excess = 0;
      let fall = 0;
      let nearest = Infinity;
      for (let i = 0; i < offsets.length; i++) {
        const offset = offsets[i] + distance;
        const norm = offset * offset + height;
        const growth = distance * (offset + offsets[i]) + height;
        excess -= (residues[i] / (offsets[i] * offsets[i])) * (growth / norm);
        fall += residues[i] / norm / norm;
        nearest = Math.min(nearest, norm);
      }
      const change = (excess * (1 + excess)) / fall;
      if (!(change > 0)) return height;
      height += change;
      if (change < 1e-9 * nearest) return height;
    }
  }
}
