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
import type { InverseMap, Preimage } from "../limiting-law/inverse-map.js";
import { SecularEquation } from "../mestre/secular-equation.js";

/** The tanh-sinh rule's range. The integrand vanishes at the ends, and the terms beyond are under 1e-17. */
const RANGE = 3;
/** Halving the step about doubles the digits, so a change this small leaves only rounding. */
const SETTLED = 1e-11;
const SHORTEST_STEP = 1 / 512;

/** w − value, for a real w. */
const offsetFrom = (value: number, w: Preimage) => w.re - value + w.reLow;

/** Θ_kl for l = k + 1…L − 1, in the units of `map`. The model is separable, and `cluster` is its k-th. */
export function crossCovariances(map: InverseMap, k: number, cluster: Cluster): number[] {
  const from = offsetFrom(map.values[k], cluster.low);
  const width = offsetFrom(map.values[k], cluster.high) - from;
  const integrand = new Integrand(map, k);
  let integrals: number[] = [];
  for (let step = 1 / 4; step >= SHORTEST_STEP; step /= 2) {
    const stride = integrals.length === 0 ? step : 2 * step;
    for (let s = step - RANGE; s < RANGE; s += stride) {
      const growth = Math.exp(Math.PI * Math.sinh(s));
      const share = growth / (1 + growth);
      integrand.add(from + width * share, (Math.cosh(s) * share) / (1 + growth));
    }
    const coarser = integrals;
    integrals = integrand.sums.map((sum) => sum * step);
    if (integrals.every((integral, j) => Math.abs(integral - coarser[j]) <= SETTLED * integral)) break;
  }
  return integrals.map((integral, j) => (-integral * width) / map.shares[k] / map.shares[k + 1 + j]);
}

class Integrand {
  /** The weighted sums of −v·(dx/dt)/z′(y_l), for each l > k. */
  readonly sums: number[];
  private readonly poles: number[];
  /** n_i ρ_i², Re w − ρ_i and b_i. */
  private readonly residues: number[];
  private readonly offsets: number[];
  private readonly masses: number[];

  constructor(
    { values, shares }: InverseMap,
    private readonly k: number,
  ) {
    this.sums = new Array<number>(values.length - k - 1).fill(0);
    this.poles = values;
    this.residues = this.poles.map((value, i) => shares[i] * value * value);
    this.offsets = values.slice();
    this.masses = values.slice();
  }

  /** Adds the point with Re w = ρ_k + position. */
  add(position: number, weight: number): void {
    const { poles, offsets, masses, k } = this;
    for (let i = 0; i < poles.length; i++) offsets[i] = poles[k] - poles[i] + position;
    const height = this.squaredHeight();
    if (!(height > 0)) return;
    let spread = 0;
    let drift = 0;
    for (let i = 0; i < poles.length; i++) {
      const norm = offsets[i] * offsets[i] + height;
      masses[i] = this.residues[i] / norm;
      spread += masses[i] / norm;
      drift += (masses[i] / norm) * offsets[i];
    }
    const speed = 2 * (drift * (drift / spread) + height * spread);
    const zeros = new SecularEquation(poles, masses).offsets;
    for (let l = k + 1; l < poles.length; l++) {
      const norm = (offsets[l] + zeros[l]) ** 2 + height;
      let fall = 0;
      for (let i = 0; i < poles.length; i++)
        fall += masses[i] * (norm / (poles[l] - poles[i] - zeros[l]) ** 2);
      this.sums[l - k - 1] += (weight * Math.sqrt(height) * speed) / fall;
    }
  }

  /** The v² with Σ b_i = 1. As 1/Σ b_i is concave in v², Newton's iteration on it rises to the root. */
  private squaredHeight(): number {
    const { residues, offsets, k } = this;
    let height = Math.max(0, residues[k] - offsets[k] * offsets[k]);
    for (;;) {
      let total = 0;
      let fall = 0;
      for (let i = 0; i < residues.length; i++) {
        const norm = offsets[i] * offsets[i] + height;
        total += residues[i] / norm;
        fall += residues[i] / norm / norm;
      }
      if (!(total > 1)) return height;
      const change = (total * (total - 1)) / fall;
      height += change;
      if (total - 1 < 1e-14 || change < 1e-9 * height) return height;
    }
  }
}
