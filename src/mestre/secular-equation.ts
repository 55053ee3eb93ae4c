import { UNIT_ROUNDOFF } from "../arithmetic/float64.js";
import { FarField, SEPARATION } from "./far-field.js";

/** Halving an interval pays until its zeros see no more than this many poles directly. */
const NEAR_POLES = 64;
/** Convergence is cubic: after a step this short, next to the nearer pole, the error is below rounding. */
const LAST_STEP = 1e-5;
const MOST_STEPS = 200;

/** One field for each depth of the recursion, kept from call to call. */
const fields: FarField[] = [];

/**
 * The zeros μ_j of Σ n_k/(d_k − μ), one between each two neighbouring poles d_(j−1) < d_j, as the offsets
 * d_j − μ_j. These are the unknowns, so they are never the difference of two close numbers.
 *
 * The zeros are halved recursively, and each half sums its distant poles once into a series. That takes
 * O(n log n) in all, where plain summation takes O(n²).
 */
export class SecularEquation {
  /** d_j − μ_j at index j, with μ₀ = 0. */
  readonly offsets: number[];
  /** Σ n/(d − μ) at the last zero, without the six nearest poles. It changes slowly from zero to zero. */
  private background = 0;

  constructor(
    private readonly poles: number[],
    private readonly counts: number[],
  ) {
    this.offsets = poles.slice();
    if (poles.length > 1) this.solveBetween(0, poles.length - 1, 0, poles.length, 0);
  }

  /** The zeros between poles `first` and `last`. The parent's field holds all poles outside from…to. */
  private solveBetween(first: number, last: number, from: number, to: number, depth: number): void {
    const { poles, counts } = this;
    fields[depth] ??= new FarField();
    const field = fields[depth];
    field.restrict(depth > 0 ? fields[depth - 1] : undefined, poles[first], poles[last]);
    const margin = ((SEPARATION - 1) / 2) * (poles[last] - poles[first]);
    let nearFrom = from;
    let nearTo = to;
    while (poles[first] - poles[nearFrom] > margin) nearFrom++;
    while (poles[nearTo - 1] - poles[last] > margin) nearTo--;
    field.absorb(poles, counts, from, nearFrom);
    field.absorb(poles, counts, nearTo, to);
    if (nearTo - nearFrom <= NEAR_POLES || last - first <= 4) {
      for (let j = first + 1; j <= last; j++) this.solveOne(j, nearFrom, nearTo, field);
      return;
    }
    const middle = (first + last) >> 1;
    this.solveBetween(first, middle, nearFrom, nearTo, depth + 1);
    this.solveBetween(middle, last, nearFrom, nearTo, depth + 1);
  }

  /**
   * With μ = d_j − s·gap and ψ the other poles' sum times the gap, the equation cleared of its two nearest
   * poles is F(s) = n_j(1 − s) − n_(j−1)·s + s(1 − s)ψ(s) = 0. Halley's iteration solves it inside a bracket.
   */
  private solveOne(j: number, from: number, to: number, field: FarField): void {
    const { poles, counts } = this;
    const pole = poles[j];
    const gap = pole - poles[j - 1];
    const above = counts[j];
    const below = counts[j - 1];
    const origin = field.position(pole);
    const stretch = gap / field.radius;
    let low = 0;
    let high = 1;
    let s = this.guess(j, gap);
    let rest = 0;
    for (let step = 0; step < MOST_STEPS; step++) {
      if (!(s > low && s < high)) s = (low + high) / 2;
      field.evaluate(origin - s * stretch);
      // ψ, −ψ′ and ψ″/2.
      rest = field.value * stretch;
      let fall = field.slope * stretch * stretch;
      let bend = field.halfCurvature * stretch * stretch * stretch;
      const offset = s * gap;
      for (let i = from; i < to - 2; i++) {
        const k = i < j - 1 ? i : i + 2;
        const ratio = gap / (poles[k] - pole + offset);
        const term = counts[k] * ratio;
        const second = term * ratio;
        rest += term;
        fall += second;
        bend += second * ratio;
      }
      const room = s * (1 - s);
      const value = above * (1 - s) - below * s + room * rest;
      const slope = (1 - 2 * s) * rest - room * fall - above - below;
      const halfCurvature = room * bend - (1 - 2 * s) * fall - rest;
      if (value > 0) low = s;
      else high = s;
      const change = (value * slope) / (value * halfCurvature - slope * slope);
      const short = Math.max(LAST_STEP * room, 2 * UNIT_ROUNDOFF * s);
      if (high - low <= 2 * UNIT_ROUNDOFF * high) break;
      s += change;
      // Halley's step is also short where the slope vanishes, so Newton's must be short too.
      if (Math.abs(value) <= -slope * short && Math.abs(change) <= short) break;
    }
    this.offsets[j] = s * gap;
    this.background = (rest - this.neighbours(j, gap, s)) / gap;
  }

  /** A start from the nearest poles alone, which saves one pass over all of them. */
  private guess(j: number, gap: number): number {
    const above = this.counts[j];
    const below = this.counts[j - 1];
    const background = this.background * gap;
    const first = zeroForConstantRest(above, below, background + this.neighbours(j, gap, 0.5));
    // Repeating this overshoots, so the second round goes only part of the way.
    return (first + 3 * zeroForConstantRest(above, below, background + this.neighbours(j, gap, first))) / 4;
  }

  /** The share in ψ(s) of the next two poles on each side. */
  private neighbours(j: number, gap: number, s: number): number {
    const { poles, counts } = this;
    const zero = poles[j] - s * gap;
    let sum = 0;
    for (let k = Math.max(0, j - 3); k < j - 1; k++) sum += counts[k] / (poles[k] - zero);
    for (let k = Math.min(poles.length - 1, j + 2); k > j; k--) sum += counts[k] / (poles[k] - zero);
    return sum * gap;
  }
}

/** The root in (0, 1) of ψs² + (a + b − ψ)s − a, in the form that does not cancel. */
function zeroForConstantRest(a: number, b: number, rest: number): number {
  const linear = a + b - rest;
  const root = Math.sqrt(linear * linear + 4 * a * rest);
  return linear > 0 ? (2 * a) / (linear + root) : (root - linear) / (2 * rest);
}
