// Finds x₁ < … < x_L with given power sums p_k = Σ N_i x_i^k, or shows that there are none.
//
// The ordered points with the right p₁…p_k form a contractible set, on which every local extreme of p_(k+1)
// is global (V. P. Kostov, "On the geometric properties of Vandermonde's mapping and on the problem of
// moments", 1989). Like a polytope it has vertices, with k distinct values, and edges, with k + 1, along which
// p_(k+1) is monotone. So walk as the simplex method does: split a tie, and follow the edge until p_(k+1) is
// right, which gives a vertex for the next k, or until two values meet. Where no tie can be split in the
// right direction, p_(k+1) is at its extreme and there is no solution.
import { type Ball, sign, UNDECIDED } from "../arithmetic/ball.js";
import { gapChanges, massOf, type Point, type PowerSumSystem } from "./power-sum-system.js";

/** A move along an edge aims to change no gap by more than this share; less after a failure. */
const STRIDE = 0.4;
const SHORTEST_STRIDE = 1e-9;

/** Whether a point with tied values is to count as the solution. */
type TieTest = (vertex: Point) => boolean;

/** The solution as proved balls, or undefined if there is none. Undecided on a border between the two. */
export function orderedSolution(
  system: PowerSumSystem,
  multiplicities: number[],
  fits: TieTest = () => false,
): Point | undefined {
  let vertex = proved(system, { groups: [multiplicities], nodes: [system.arithmetic.of(0)] });
  while (vertex.groups.length < multiplicities.length && !fits(vertex)) {
    const order = vertex.groups.length + 1;
    const residual = system.residuals(vertex, order)[order - 1];
    const direction = sign(residual);
    if (direction === 0) throw UNDECIDED;
    const tie = tieToSplit(vertex, direction);
    if (tie === undefined) return undefined;
    vertex = followEdge(system, leaveVertex(system, centre(vertex), tie, residual), direction, fits);
  }
  return vertex;
}

function proved(system: PowerSumSystem, point: Point): Point {
  const enclosure = system.enclose(point);
  if (!enclosure) throw UNDECIDED;
  return enclosure;
}

export function centre({ groups, nodes }: Point): Point {
  return { groups, nodes: nodes.map((node) => node.midpoint()) };
}

/** Splitting the top group raises p_(k+1), splitting the next lowers it, and so on. Takes the largest. */
function tieToSplit({ groups }: Point, direction: number): number | undefined {
  let best: number | undefined;
  for (let i = groups.length - (direction > 0 ? 1 : 2); i >= 0; i -= 2) {
    if (groups[i].length > (best === undefined ? 1 : groups[best].length)) best = i;
  }
  return best;
}

/**
 * The first point of an edge. Moving masses a and b a gap g apart changes p_n, with the lower sums held, by
 * n·Ω′·g²·ab/(2(a + b)) to leading order, where Ω′ is the product of the distances to the other nodes.
 */
function leaveVertex(system: PowerSumSystem, { groups, nodes }: Point, tie: number, residual: Ball): Point {
  const { of } = system.arithmetic;
  const order = groups.length + 1;
  const cut = groups[tie].length >> 1;
  const halves = [groups[tie].slice(0, cut), groups[tie].slice(cut)];
  const [a, b] = halves.map(massOf);
  const distances = nodes.toSpliced(tie, 1).map((node) => nodes[tie].minus(node).magnitude());
  const rate = distances.reduce((product, next) => product.times(next), of((order * a * b) / (2 * (a + b))));
  const fullGap = residual.over(rate).roughSquareRoot();
  for (let stride = STRIDE; stride > SHORTEST_STRIDE; stride /= 4) {
    const gap = distances
      .map((distance) => distance.times(of(stride)))
      .reduce((least, next) => (next.over(least).toNumber() < 1 ? next : least), fullGap);
    const pair = [-b, a].map((mass) => nodes[tie].plus(gap.times(of(mass)).over(of(a + b))).midpoint());
    const share = gap.over(fullGap);
    const point = system
      .partWay({ groups, nodes }, order, share.times(share))
      .approach({ groups: groups.toSpliced(tie, 1, ...halves), nodes: nodes.toSpliced(tie, 1, ...pair) });
    if (point) return point;
  }
  throw UNDECIDED;
}

/** Moves until the last power sum is right, or to the edge's end if that comes first. */
function followEdge(system: PowerSumSystem, start: Point, direction: number, fits: TieTest): Point {
  const { of, bits } = system.arithmetic;
  const order = start.groups.length;
  let point = start;
  let endsLater = false;
  for (let move = 0, stride = STRIDE; move < 2 * bits && stride > SHORTEST_STRIDE; move++) {
    const changes = gapChanges(point, system.step(point));
    const length = Math.min(Math.max(...changes.map(Math.abs)), Number.MAX_VALUE);
    if (Number.isNaN(length)) break;
    const closing = Math.min(...changes);
    const end =
      !endsLater && closing < -STRIDE && system.approach(merged(system, point, changes.indexOf(closing)));
    if (end) {
      const vertex = proved(system, end);
      if (fits(vertex)) return vertex;
      endsLater = sign(system.residuals(vertex, order)[order - 1]) !== direction;
      if (!endsLater) return vertex;
    }
    const arrives = length <= stride;
    const next = (arrives ? system : system.partWay(point, order, of(stride / length))).approach(point);
    if (next && arrives) return proved(system, next);
    point = next ?? point;
    stride = next ? Math.min(2 * stride, STRIDE) : stride / 4;
  }
  throw UNDECIDED;
}

/** The point with groups i and i + 1 tied at their centre of mass. */
function merged({ arithmetic: { of } }: PowerSumSystem, { groups, nodes }: Point, i: number): Point {
  const group = [...groups[i], ...groups[i + 1]];
  const gap = nodes[i + 1].minus(nodes[i]);
  const node = nodes[i].plus(gap.times(of(massOf(groups[i + 1]))).over(of(massOf(group))));
  return { groups: groups.toSpliced(i, 2, group), nodes: nodes.toSpliced(i, 2, node.midpoint()) };
}
