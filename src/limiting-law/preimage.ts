import type { Expansion, InverseMap } from "./inverse-map.js";
import { type Point, shift } from "./point.js";

/** The relative error in w that rounding may leave. Beyond it, z(w) is taken in a higher precision. */
const TARGET = 2e-13;
/** Convergence is quadratic: after a step this short, the error is below rounding. */
const LAST_STEP = 1e-8;
/** A descent through the widest spread of values takes about 3,000. */
const MOST_STEPS = 20_000;

/**
 * The w in the upper half-plane with z(w) = x + iy, or its limit for y = 0, which is real off the support.
 * z is one-to-one there, so Newton's iteration can follow w down from far above x, in steps short enough
 * that it never changes to another of the L + 1 roots.
 */
export function preimage(map: InverseMap, x: number, y: number): Point {
  const { values, shares, deficits } = map;
  const mean = values.reduce((sum, value, i) => sum + shares[i] * value, 0);
  const w = { re: x, reLow: 0, im: y + 3 * values[values.length - 1] * Math.sqrt(2 - deficits[0]) };
  shift(w, -mean);
  for (let step = 0; step < MOST_STEPS; step++) {
    const z = map.expand(w);
    const slope = Math.abs(z.slopeRe) + Math.abs(z.slopeIm);
    const reach = safeStep(z, slope);
    const allowance = slope * reach;
    // So near an edge of the support, z′ is lost in its own rounding.
    if (allowance < 1e-14 * z.noise) return y === 0 ? { ...w, im: 0 } : w;
    let missRe = x - z.re;
    let missIm = y - z.im;
    if (z.noise > TARGET * allowance && Math.abs(missRe) + Math.abs(missIm) < 1e10 * z.noise) {
      const precise = z.noise * Number.EPSILON > TARGET * allowance ? map.mostPrecise() : map.precise;
      const { re, im } = precise.value(w, x, y);
      missRe = -re.toNumber();
      missIm = -im.toNumber();
    }
    missIm = Math.max(missIm, -allowance / 2);
    const cosine = z.slopeRe / slope;
    const sine = z.slopeIm / slope;
    const norm = slope * (cosine * cosine + sine * sine);
    const changeRe = (missRe * cosine + missIm * sine) / norm;
    const changeIm = (missIm * cosine - missRe * sine) / norm;
    shift(w, changeRe);
    w.im += changeIm;
    const short = Math.min(LAST_STEP, (TARGET * slope) / z.slopeNoise);
    const scale = Math.min(reach, Math.abs(w.re) + Math.abs(w.im));
    if (Math.abs(changeRe) + Math.abs(changeIm) > short * scale) continue;
    // z is one-to-one within reach, so a root that near to its own conjugate is real.
    if (y === 0) return w.im < reach / 4 ? { ...w, im: 0 } : w;
    if (Math.abs(changeIm) <= LAST_STEP * w.im) break;
  }
  return w;
}

/** A distance over which z′ changes by less than half of itself. */
function safeStep({ curvatureRe, curvatureIm, twist, clearance }: Expansion, slope: number): number {
  const curvature = Math.abs(curvatureRe) + Math.abs(curvatureIm);
  return Math.min(clearance / 5, slope / (4 * curvature), Math.sqrt(slope / twist) / 7);
}
