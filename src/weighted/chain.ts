import { cholesky, solve } from "./cholesky.js";
import { addSpring, changeOf, type Difference, type Quadratic } from "./quadratic.js";

/**
 * Unknowns that must stay in order: low ≤ x₁, x_i + gap ≤ x_{i+1}, and x_n ≤ high. The logarithms of the
 * values are one such chain, and the running totals of the multiplicities are another.
 */
export interface Chain {
  readonly low: number;
  readonly high: number;
  readonly gap: number;
}

/** A difference that a step may shrink by at most `slack`. */
interface Link extends Difference {
  readonly slack: number;
}

/** A spring that stands for a constraint is this much stiffer than the unknowns that it holds. */
export const rigidity = 1e8;

/** The ascending unknowns, moved as far as the chain demands. */
export function confine({ low, high, gap }: Chain, unknowns: readonly number[]): number[] {
  const result = [];
  for (let i = 0, least = low; i < unknowns.length; least = result[i++] + gap) {
    result.push(Math.max(unknowns[i], least));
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
  const links = [{ upper: offset, lower: -1, slack: unknowns[0] - low }];
  for (let i = 0; i < last; i++) {
    links.push({ upper: offset + i + 1, lower: offset + i, slack: unknowns[i + 1] - unknowns[i] - gap });
  }
  links.push({ upper: -1, lower: offset + last, slack: high - unknowns[last] });
  return links;
}

function firstBroken(links: readonly Link[], step: readonly number[]): Link | undefined {
  let first: Link | undefined;
  let soonest = 1;
  for (const link of links) {
    const shrinkage = -changeOf(link, step);
    if (shrinkage > 0 && link.slack < soonest * shrinkage) {
      first = link;
      soonest = link.slack / shrinkage;
    }
  }
  return first;
}

/**
 * The step that minimizes the quadratic, which it uses up. Each link that the step would break is pinned in
 * turn and the step is solved again, so that it slides along the bounds and does not stop at them.
 */
export function boundedStep(quadratic: Quadratic, links: readonly Link[]): number[] {
  let step = solve(cholesky(quadratic.curvature), quadratic.pull);
  let broken = firstBroken(links, step);
  if (!broken) return step;
  const diagonal = quadratic.curvature.map((row, k) => row[k]);
  const scaleOf = (index: number) => (index < 0 ? 0 : diagonal[index]);
  for (let free = links; broken; broken = firstBroken(free, step)) {
    addSpring(quadratic, broken, rigidity * (scaleOf(broken.upper) + scaleOf(broken.lower)), -broken.slack);
    free = free.toSpliced(free.indexOf(broken), 1);
    step = solve(cholesky(quadratic.curvature), quadratic.pull);
  }
  return step;
}
