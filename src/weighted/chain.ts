import { cholesky, dot, innerProducts, solve, type Triangle } from "./cholesky.js";

/**
 * Unknowns that must stay in order: low ≤ x₁, x_i + gap ≤ x_{i+1}, and x_n ≤ high. The logarithms of the
 * values are one such chain, and the running totals of the multiplicities are another.
 */
export interface Chain {
  readonly low: number;
  readonly high: number;
  readonly gap: number;
}

/** The constraint step[upper] − step[lower] ≥ −slack. An index of −1 stands for a fixed end. */
export interface Link {
  readonly lower: number;
  readonly upper: number;
  readonly slack: number;
}

/** A pinned link weighs this much more than the unknowns that it joins. */
const stiffness = 1e8;

/** The ascending unknowns, moved just as far as the chain demands. */
export function confine({ low, high, gap }: Chain, unknowns: readonly number[]): number[] {
  const result = unknowns.slice();
  for (let i = 0, least = low; i < result.length; least = result[i++] + gap) {
    result[i] = Math.max(result[i], least);
  }
  for (let i = result.length - 1, most = high; i >= 0; most = result[i--] - gap) {
    result[i] = Math.min(result[i], most);
  }
  return result;
}

/** The chain's constraints on a step from `unknowns`, which stand at `offset` among all the unknowns. */
export function linksOf({ low, high, gap }: Chain, unknowns: readonly number[], offset: number): Link[] {
  const last = unknowns.length - 1;
  if (last < 0) return [];
  const links = [{ lower: -1, upper: offset, slack: unknowns[0] - low }];
  for (let i = 0; i < last; i++) {
    links.push({ lower: offset + i, upper: offset + i + 1, slack: unknowns[i + 1] - unknowns[i] - gap });
  }
  links.push({ lower: offset + last, upper: -1, slack: high - unknowns[last] });
  return links;
}

/** The index of the link that the step breaks soonest, or −1. */
function firstBroken(links: readonly Link[], step: readonly number[]): number {
  let [first, soonest] = [-1, 1];
  for (let k = 0; k < links.length; k++) {
    const { lower, upper, slack } = links[k];
    const closing = (lower < 0 ? 0 : step[lower]) - (upper < 0 ? 0 : step[upper]);
    if (closing > 0 && slack < soonest * closing) [first, soonest] = [k, slack / closing];
  }
  return first;
}

/** Adds a stiff spring that holds the link taut. */
function pin({ lower, upper, slack }: Link, normal: Triangle, gradient: number[], spring: number): void {
  if (lower >= 0) {
    normal[lower][lower] += spring;
    gradient[lower] += spring * slack;
  }
  if (upper >= 0) {
    normal[upper][upper] += spring;
    gradient[upper] -= spring * slack;
  }
  if (lower >= 0 && upper >= 0) normal[upper][lower] -= spring;
}

/**
 * The step d that minimizes |residual − Σ d_k column_k|² + Σ damping_k d_k². Each link that it would break is
 * pinned in turn, and the step solved again, so that it slides along the bounds and does not stop at them.
 */
export function boundedStep(
  columns: readonly number[][],
  residual: readonly number[],
  damping: readonly number[],
  links: readonly Link[],
): number[] {
  const normal = innerProducts(columns);
  const diagonal = normal.map((row, k) => row[k] + damping[k]);
  for (let k = 0; k < normal.length; k++) normal[k][k] = diagonal[k];
  const gradient = columns.map((column) => dot(column, residual));
  const free = links.slice();
  for (;;) {
    const step = solve(cholesky(normal), gradient);
    const broken = firstBroken(free, step);
    if (broken < 0) return step;
    const [link] = free.splice(broken, 1);
    pin(link, normal, gradient, stiffness * Math.max(diagonal[link.lower] ?? 0, diagonal[link.upper] ?? 0));
  }
}
