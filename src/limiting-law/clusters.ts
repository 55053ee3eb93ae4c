import type { InverseMap } from "./inverse-map.js";
import { type Point, shift } from "./point.js";

/** The real zeros of z′ whose images are the ends of one interval of the support. */
export interface Cluster {
  low: Point;
  high: Point;
}

/** Convergence is quadratic: after a step this short, the error is far below float64's rounding. */
const LAST_STEP = 1e-11;
/** Crossing the widest spread of values takes about 600. */
const MOST_STEPS = 5000;

/** The clusters, ascending. Two that touch, as far as double-double can tell, are one. */
export function findClusters(map: InverseMap): Cluster[] {
  const clusters: Cluster[] = [];
  let low = map.deficits[0] === 0 ? { re: 0, reLow: 0, im: 0 } : zeroBeside(map, 0, -1);
  for (let i = 0; i < map.values.length; i++) {
    const high = zeroBeside(map, i, 1);
    const isLast = i + 1 === map.values.length;
    const next = high && !isLast ? zeroBeside(map, i + 1, -1) : undefined;
    if (!low || !high || !(isLast || next)) continue;
    clusters.push({ low, high });
    low = next;
  }
  return clusters;
}

/**
 * The zero of z′ = 1 − φ nearest to ρ_i on one side, if there is one before the next value. φ^(−1/2) is
 * concave between the values, so Newton's iteration on it comes from the pole without overshooting. If it
 * passes the top instead, φ stays above 1.
 */
function zeroBeside(map: InverseMap, i: number, side: 1 | -1): Point | undefined {
  const w = { re: map.values[i], reLow: 0, im: 0 };
  const neighbour = map.values[i + side] ?? side * Infinity;
  let change = side * w.re * Math.sqrt(map.shares[i]);
  for (let step = 0; step < MOST_STEPS; step++) {
    shift(w, change);
    if (!(side * (neighbour - w.re - w.reLow) > 0)) return undefined;
    const { slopeRe, slopeNoise, curvatureRe: curvature, twist, clearance } = map.expand(w);
    const slope = Math.abs(slopeRe) > 1e6 * slopeNoise ? slopeRe : map.precise.slope(w);
    const preciseNoise = 1e-15 * slopeNoise;
    // At a zero, z″²/(12·twist) is the height of z′ in the gap.
    if (!(side * curvature > Math.sqrt(48 * preciseNoise) * Math.sqrt(twist))) return undefined;
    change = (-2 * (1 - slope) * (slope / curvature)) / (1 + Math.sqrt(1 - slope));
    const scale = Math.min(Math.abs(w.re), clearance, Math.abs(curvature) / twist);
    if (Math.abs(slope) <= preciseNoise || Math.abs(change) <= Math.max(LAST_STEP * scale, 1e-31 * w.re))
      break;
  }
  shift(w, change);
  return w;
}
