import { absolute, shift } from "../arithmetic/integer.js";
import type { FixedModel } from "./fixed-model.js";

/** ζ_k(x) − ρ_k, and φ(ζ_k) − 1 = −1/ζ_k′(x). */
interface BranchPoint {
  offset: bigint;
  excess: bigint;
}

/**
 * The real root ζ_k(x) of z(w) = x next to the pole ρ_k, at descending points x on one side of cluster k.
 * Between the pole and its zero of z′, z is monotone and does not change its curvature, so Newton's method
 * converges from the side of the pole. Each root is on that side for the next point towards the cluster.
 */
export function realBranch(model: FixedModel, k: number, points: bigint[]): BranchPoint[] {
  const { values, strengths, mean, clusters } = model;
  const above = points[0] > clusters[k].high;
  const inwards = above ? points : points.toReversed();
  const distances = values.map((value) => values[k] - value);
  const limit = absolute(above ? clusters[k].highOffset : clusters[k].lowOffset);
  const guess = roughBranch(model, distances);

  // z = a_k/t + g(t) with g rising, so freezing g at the pole gives a t that is too near the pole.
  const frozen = distances.reduce((g, d, j) => (j === k ? g : g + strengths[j] / d), values[k] + mean);
  let safe = strengths[k] / (inwards[0] - frozen);
  const branch = inwards.map((x) => {
    const constant = values[k] + mean - x;
    const start = guess(constant, safe);
    const root = solve(model, distances, constant, absolute(start) < limit ? start : safe, safe);
    safe = root.offset;
    return root;
  });
  return above ? branch : branch.reverse();
}

/** The root of t + constant + Σ a_j/(t + distances[j]) that lies beyond `safe`, seen from the pole at t = 0. */
function solve(model: FixedModel, distances: bigint[], constant: bigint, start: bigint, safe: bigint) {
  const [bits, accuracy] = [BigInt(model.bits), BigInt(model.accuracy)];
  for (let t = start; ; ) {
    if (safe > 0n ? t < safe : t > safe) t = safe;
    let miss = t + constant;
    let excess = -1n << bits;
    for (let j = 0; j < distances.length; j++) {
      const distance = t + distances[j];
      const term = model.strengths[j] / distance;
      miss += term;
      excess += (term << bits) / distance;
    }
    const step = (miss << bits) / excess;
    t += step;
    // `excess` is as wrong as the step is long, and t by about step²/t.
    const settled = absolute(step) <= absolute(t) >> accuracy && step * step <= absolute(t) * model.tolerance;
    if (settled) return { offset: t, excess };
  }
}

/** The same iteration in doubles, which saves most of the steps. It gives back its start if it breaks down. */
function roughBranch({ strengths, bits }: FixedModel, exactDistances: bigint[]) {
  const dropped = Math.max(0, bits - 500);
  const rough = (x: bigint) => Number(shift(x, -dropped));
  const distances = exactDistances.map(rough);
  const areas = strengths.map((strength) => Number(shift(strength, -2 * dropped)));
  return (exactConstant: bigint, start: bigint): bigint => {
    const constant = rough(exactConstant);
    let t = rough(start);
    for (let round = 0, step = t; round < 50 && Math.abs(step) > 1e-9 * Math.abs(t); round++) {
      let miss = t + constant;
      let excess = -1;
      for (let j = 0; j < distances.length; j++) {
        const term = areas[j] / (t + distances[j]);
        miss += term;
        excess += term / (t + distances[j]);
      }
      step = miss / excess;
      t += step;
    }
    return Number.isFinite(t) ? shift(BigInt(Math.trunc(t)), dropped) : start;
  };
}
