import { type Arithmetic, accumulate, type Ball, sign } from "../arithmetic/ball.js";
import { solveVandermonde } from "./vandermonde.js";

/** Ordered values, some of them tied: `groups[i]` lists the multiplicities that share `nodes[i]`. */
export interface Point {
  groups: number[][];
  nodes: Ball[];
}

export const massOf = (group: number[]) => group.reduce((sum, count) => sum + count);

/** A Newton step may change a gap by this share of itself, so the order is kept. */
const LONGEST_STEP = 0.6;
/** After a step this short, a point is near enough to its curve to go on from. */
const SHORT_STEP = 1e-3;

/** Newton's method for Σ N_i x_i^k = goals[k − 1], with as many equations as the point has groups. */
export class PowerSumSystem {
  constructor(
    readonly goals: Ball[],
    readonly arithmetic: Arithmetic,
  ) {}

  /** goals[k − 1] − Σ N_i x_i^k for k = 1…count. */
  residuals({ groups, nodes }: Point, count: number): Ball[] {
    let terms = groups.map((group) => this.arithmetic.of(-massOf(group)));
    return this.goals.slice(0, count).map((goal) => {
      terms = terms.map((term, i) => term.times(nodes[i]));
      return accumulate(goal, 0, terms.length, (i) => terms[i]);
    });
  }

  /**
   * The system whose goals lie only `share` of the way from the point's first `count` power sums to these.
   * All goals move: where values are close, the least mismatch between them would throw the step far off.
   */
  partWay(point: Point, count: number, share: Ball): PowerSumSystem {
    const goals = this.residuals(point, count).map((residual, k) =>
      this.goals[k].minus(residual).plus(residual.times(share)).midpoint(),
    );
    return new PowerSumSystem(goals, this.arithmetic);
  }

  /** The Newton step. The Jacobian k·N_i·x_i^(k−1), taken at `nodes`, is a scaled Vandermonde matrix. */
  step(point: Point, nodes = point.nodes): Ball[] {
    const { of } = this.arithmetic;
    const scaled = this.residuals(point, nodes.length).map((residual, k) => residual.over(of(k + 1)));
    return solveVandermonde(nodes, scaled).map((y, i) => y.over(of(massOf(point.groups[i]))));
  }

  /** A point near the ordered solution, or undefined if the iteration from `start` does not contract. */
  approach(start: Point): Point | undefined {
    let point = start;
    for (let allowed = LONGEST_STEP; ; ) {
      const step = this.step(point);
      const length = Math.max(0, ...gapChanges(point, step).map(Math.abs));
      if (!(length < allowed)) return undefined;
      point = moved(point, step);
      if (length < SHORT_STEP) return point;
      allowed = length / 2;
    }
  }

  /**
   * Balls proved to hold the solution near `start`, by the interval Newton test: the step, with the Jacobian
   * taken anywhere in a box, stays in that box. Undefined if the test fails.
   */
  enclose(start: Point): Point | undefined {
    const { of, bits } = this.arithmetic;
    let point = start;
    let step = this.step(point);
    for (let i = 0; i < Math.log2(bits); i++) {
      if (step.every((change) => change.containsZero())) break;
      point = moved(point, step);
      step = this.step(point);
    }
    const reach = step.map((change, i) =>
      of(0)
        .widened(change)
        .widened(point.nodes[i].times(of(1, 8 - bits))),
    );
    const box = point.nodes.map((node, i) => node.widened(reach[i].times(of(64))));
    if (box.some((node, i) => i > 0 && !isPositive(node.minus(box[i - 1])))) return undefined;
    const nodes = this.step(point, box).map((change, i) => point.nodes[i].plus(change));
    return nodes.every((node, i) => box[i].contains(node)) ? { groups: point.groups, nodes } : undefined;
  }
}

const isPositive = (ball: Ball) => !ball.containsZero() && sign(ball) > 0;

/** By what share of itself a step changes each gap between neighbours. */
export function gapChanges({ nodes }: Point, step: Ball[]): number[] {
  return step.slice(1).map((change, i) =>
    change
      .minus(step[i])
      .over(nodes[i + 1].minus(nodes[i]))
      .toNumber(),
  );
}

function moved({ groups, nodes }: Point, step: Ball[]): Point {
  return { groups, nodes: nodes.map((node, i) => node.plus(step[i].midpoint()).midpoint()) };
}
