import { type Arithmetic, type Ball, type Rounded, UNDECIDED } from "../arithmetic/ball.js";
import { binaryExponent } from "../arithmetic/float64.js";
import { withRisingPrecision } from "../arithmetic/rising-precision.js";
import { limits } from "../input/limits.js";
import type { Numbers } from "../input/numbers.js";
import {
  readMultiplicities,
  readSpectrum,
  type SampleSpectrum,
  type SpectrumOptions,
} from "../input/spectrum.js";
import { estimatedMoments, type Unit } from "../moments/enclosed-moments.js";
import { classify, unscale } from "./classify.js";
import { knownCondition } from "./condition.js";
import { estimateEqual } from "./estimate-equal.js";
import { centre, orderedSolution } from "./ordered-solution.js";
import { type Point, PowerSumSystem } from "./power-sum-system.js";
import type { Outcome, Values } from "./result.js";

export interface EstimateKnownOptions extends SpectrumOptions {
  /** N₁…N_L, from the smallest population eigenvalue to the largest. They sum to N. */
  multiplicities: Numbers;
}

/** Why no real solution has distinct values in the order of the multiplicities. */
type KnownObstacle = "no-ordered-solution" | "repeated-roots";

export type EstimateKnownResult = Outcome<Values, KnownObstacle>;

/** The ρ₁ < … < ρ_L with Σ c_i ρ_i^k = γ̂_k for k = 1…L. There is at most one, and it is always found. */
export function estimateKnown(options: EstimateKnownOptions): EstimateKnownResult {
  const spectrum = readSpectrum(options);
  const counts = readMultiplicities(options.multiplicities, spectrum.eigenvalues.length, limits.distinct);
  if (counts.every((count) => count === counts[0])) {
    const result = estimateEqual({ ...spectrum, distinct: counts.length });
    if (result.case === "admissible" || result.case === "inadmissible") return result;
    return { ...result, case: result.case === "complex-roots" ? "no-ordered-solution" : result.case };
  }
  const source = estimatedMoments(spectrum, counts.length);
  return withRisingPrecision((arithmetic): EstimateKnownResult => {
    const { moments, valueUnit } = source(arithmetic);
    const factor = arithmetic.of(spectrum.eigenvalues.length).over(moments[0]);
    const system = new PowerSumSystem(
      moments.slice(1).map((moment) => moment.times(factor)),
      arithmetic,
    );
    const solve = isOnBorder(arithmetic, spectrum, counts.length) ? solveOnBorder : solveInside;
    const entries = solve(system, counts, valueUnit);
    if (typeof entries === "string") return { status: "no-solution", case: entries, tier: arithmetic.name };
    return classify(
      entries,
      (values) => ({ values }),
      ({ values }) => knownCondition(values, counts),
      arithmetic.name,
    );
  });
}

function solveInside(system: PowerSumSystem, counts: number[], unit: Unit): Rounded[] | KnownObstacle {
  const solution = orderedSolution(system, counts);
  return solution ? unscale(solution.nodes, unit) : "no-ordered-solution";
}

/**
 * An iteration cannot prove that two values are equal or that one is zero. What is still undecided when the
 * precision far exceeds what the eigenvalues' spread can explain is taken to lie exactly on such a border.
 */
function isOnBorder({ bits }: Arithmetic, spectrum: SampleSpectrum, distinct: number): boolean {
  if (bits < 1024) return false;
  const smallest = Array.from(spectrum.eigenvalues).reduce(
    (a, b) => (b > 0 && b < a ? b : a),
    spectrum.largest,
  );
  return bits >= 512 + 2 * distinct * (binaryExponent(spectrum.largest) - binaryExponent(smallest) + 32);
}

/** Steps off the border to either side, far below the 16th digit, and sees what comes back to it. */
function solveOnBorder(system: PowerSumSystem, counts: number[], unit: Unit): Rounded[] | KnownObstacle {
  const { goals, arithmetic } = system;
  const nudge = (size: number) => arithmetic.of(size, -arithmetic.bits / 2);
  for (const side of [1, -1]) {
    const moved = goals.map((goal, k) => goal.plus(nudge(side * Math.log(k + 2))));
    const nearby = orderedSolution(new PowerSumSystem(moved, arithmetic), counts);
    if (!nearby) continue;
    const nodes = encloseIfSimple(system, centre(nearby));
    if (!nodes) return "repeated-roots";
    const [{ value: tiny }] = unscale([nudge(1)], unit);
    return nodes.map((node) =>
      node.containsZero() ? { value: 0, error: tiny + Number.MIN_VALUE, sign: 0 } : unscale([node], unit)[0],
    );
  }
  return "no-ordered-solution";
}

function encloseIfSimple(system: PowerSumSystem, point: Point): Ball[] | undefined {
  try {
    return system.enclose(point)?.nodes;
  } catch (thrown) {
    if (thrown === UNDECIDED) return undefined;
    throw thrown;
  }
}
