// The least relative bias that a run notices, worked out from the tolerances of its planned cases.
import { absoluteTolerance } from "../../dist/properties/judging/tolerance/expectation.js";
import { plannedCases } from "./planned.js";

/** For each L, the b up to which answers pass that are the right ones times 1 + b. An op without L has it at 0. */
export async function passingBias(op, options) {
  const least = new Map();
  for await (const { question } of plannedCases(op, options)) {
    const { expectation, features } = question;
    if (expectation.kind !== "solution") continue;
    // An inversion's weights are left out, and so are γ̂₀ and γ̂₁, which need no correction.
    const targets = Object.values(expectation.targets)[0].slice(op === "moments" ? 2 : 0);
    const biases = targets.map((target) => absoluteTolerance(target) / Math.abs(target.value));
    least.set(features.L ?? 0, Math.min(least.get(features.L ?? 0) ?? Number.POSITIVE_INFINITY, ...biases));
  }
  return least;
}
