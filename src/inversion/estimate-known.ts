import type { Rounded } from "../arithmetic/ball.js";
import { binaryExponent } from "../arithmetic/float64.js";
import { unlessUndecided, withRisingPrecision } from "../arithmetic/rising-precision.js";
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

export type EstimateKnownResult = Outcome<Values, "no-ordered-solution">;

/** The ρ₁ ≤ … ≤ ρ_L with Σ c_i ρ_i^k = γ̂_k for k = 1…L. There is at most one, and it is always found. */
export function estimateKnown(options: EstimateKnownOptions): EstimateKnownResult {
  const spectrum = readSpectrum(options);
  const counts = readMultiplicities(options.multiplicities, spectrum.eigenvalues.length, limits.distinct);
  if (counts.every((count) => count === counts[0])) {
    const result = estimateEqual({ ...spectrum, distinct: counts.length });
    return result.case === "complex-roots" ? { ...result, case: "no-ordered-solution" } : result;
  }
  const source = estimatedMoments(spectrum, counts.length);
  const border = borderBits(spectrum, counts.length);
  return withRisingPrecision((arithmetic): EstimateKnownResult => {
    const { moments, valueUnit } = source(arithmetic);
    const factor = arithmetic.of(spectrum.eigenvalues.length).over(moments[0]);
    const system = new PowerSumSystem(
      moments.slice(1).map((moment) => moment.times(factor)),
      arithmetic,
    );
    const solve = arithmetic.bits >= border ? solveOnBorder : solveInside;
    const entries = solve(system, counts, valueUnit);
    if (!entries) return { status: "no-solution", case: "no-ordered-solution", tier: arithmetic.name };
    return classify(
      entries,
      (values) => ({ values }),
      ({ values }) => knownCondition(values, counts),
      arithmetic.name,
    );
  }, 16 * border);
}

function solveInside(system: PowerSumSystem, counts: number[], unit: Unit): Rounded[] | undefined {
  const solution = orderedSolution(system, counts);
  return solution && unscale(solution.nodes, unit);
}

/**
 * An iteration cannot prove that two values are equal or that one is zero. What is still undecided when the
 * precision far exceeds what the eigenvalues' spread can explain is taken to lie exactly on such a border.
 */
function borderBits({ eigenvalues, largest }: SampleSpectrum, distinct: number): number {
  let smallest = largest;
  for (let i = 0; i < eigenvalues.length; i++)
    if (eigenvalues[i] > 0) smallest = Math.min(smallest, eigenvalues[i]);
  return 512 + 2 * distinct * (binaryExponent(largest) - binaryExponent(smallest) + 32);
}

/** Accepts tied values whose residuals cannot be told from zero, and takes such a value itself as zero. */
function solveOnBorder(system: PowerSumSystem, counts: number[], unit: Unit): Rounded[] | undefined {
  const fits = (vertex: Point) =>
    system.residuals(vertex, counts.length).every((rest) => rest.containsZero());
  const solution =
    unlessUndecided(() => orderedSolution(system, counts, fits)) ?? solveNearby(system, counts);
  return solution?.nodes.flatMap((node, i) => {
    const entry = node.containsZero()
      ? { value: 0, error: Number.MIN_VALUE, sign: 0 }
      : unscale([node], unit)[0];
    return solution.groups[i].map(() => entry);
  });
}

/** The walk can meet a border on its way. Goals moved to either side, far below the 16th digit, avoid it. */
function solveNearby(system: PowerSumSystem, counts: number[]): Point | undefined {
  const { goals, arithmetic } = system;
  for (const side of [1, -1]) {
    const moved = goals.map((goal, k) =>
      goal.plus(arithmetic.of(side * Math.log(k + 2), -arithmetic.bits / 2)),
    );
    const nearby = orderedSolution(new PowerSumSystem(moved, arithmetic), counts);
    if (nearby) return unlessUndecided(() => system.enclose(centre(nearby))) ?? nearby;
  }
  return undefined;
}
