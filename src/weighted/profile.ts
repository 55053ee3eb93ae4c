import { descend } from "./descend.js";
import { type Fit, fitAt } from "./fit.js";
import type { Problem } from "./problem.js";
import type { Solution } from "./solution.js";

/** A population on the edge of the confidence region. */
export type Extreme = Pick<Fit, "logValues" | "counts">;

interface WalkOptions {
  /** The value that is moved, and the way: 1 is up and −1 is down. */
  readonly index: number;
  readonly sign: number;
  /** The covariances of its logarithm with all the unknowns, which say where the valley sets out. */
  readonly covariances: readonly number[];
  /** The edge lies where the misfit has risen by the square of this. */
  readonly radius: number;
}

/** The best fit with the value moved by `distance` in log ρ, and the root of its rise in misfit. */
interface Station {
  readonly distance: number;
  readonly rise: number;
  readonly fit: Fit;
}

const mostStations = 10;
const longestFirstStride = 0.3;

/** The misfit is near enough to its parabola to interpolate once the rise is this close to the radius. */
const closeEnough = 0.15;

/** The next station, from a guess that continues `heading` and pushes along any value that is in the way. */
function advance(
  problem: Problem,
  solution: Solution,
  walk: WalkOptions,
  from: Station,
  heading: number[],
  distance: number,
): Station {
  const { index, sign } = walk;
  const held = solution.fit.logValues[index] + sign * distance;
  const guess = from.fit.logValues.map((x, i) => {
    const ahead = x + sign * (distance - from.distance) * Math.max(-3, Math.min(3, heading[i]));
    const nearest = held + 0.05 * distance * (i - index);
    return i < index ? Math.min(ahead, nearest) : i > index ? Math.max(ahead, nearest) : held;
  });
  const weighting = { ...solution.weighting, penalized: false };
  const start = fitAt(problem, weighting, {
    logValues: guess.sort((a, b) => a - b),
    totals: from.fit.totals,
  });
  const { fit } = descend(problem, weighting, start, { tolerance: 3e-3, held: index });
  return { distance, rise: Math.sqrt(Math.max(0, fit.misfit - solution.fit.misfit)), fit };
}

function stretched(from: Extreme, to: Extreme, factor: number): Extreme {
  const along = (part: keyof Extreme) => from[part].map((x, i) => x + factor * (to[part][i] - x));
  return { logValues: along("logValues"), counts: along("counts") };
}

/** Moves one value, with the rest refitted, until the misfit has risen by radius² or a bound is reached. */
export function walkToEdge(problem: Problem, solution: Solution, walk: WalkOptions): Extreme {
  const { index, sign, covariances, radius } = walk;
  const centre = solution.fit;
  const room = Math.abs(problem.logValues[sign > 0 ? "high" : "low"] - centre.logValues[index]);
  let heading = centre.logValues.map((_, i) => covariances[i] / covariances[index]);
  let inside: Station = { distance: 0, rise: 0, fit: centre };
  let outside: Station | undefined;
  let distance = Math.min(radius * Math.sqrt(covariances[index]), longestFirstStride, room);
  for (let stations = 0; stations < mostStations && distance > inside.distance; stations++) {
    const next = advance(problem, solution, walk, inside, heading, distance);
    if (Math.abs(next.rise / radius - 1) < closeEnough)
      return stretched(centre, next.fit, radius / next.rise);
    if (next.rise > radius) outside = next;
    else {
      const stride = sign * (distance - inside.distance);
      heading = next.fit.logValues.map((x, i) => (x - inside.fit.logValues[i]) / stride);
      inside = next;
    }
    if (outside) {
      const share = Math.max(0.2, (radius - inside.rise) / (outside.rise - inside.rise));
      distance = inside.distance + share * (outside.distance - inside.distance);
    } else distance = Math.min(room, distance * Math.min(2.5, radius / inside.rise));
  }
  return inside.fit;
}
