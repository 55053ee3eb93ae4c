import type { NoSolution } from "../result.js";

const reasons = {
  "complex-roots":
    "The moment equations have complex roots: no population of this L has the estimated moments.",
  "repeated-roots": "The moment equations have a repeated root: the estimated moments describe fewer values.",
  singular: "The Hankel matrix of the estimated moments is singular: they describe fewer values.",
  "no-ordered-solution":
    "The moment equations have no real solution that ascends in the order of these multiplicities.",
  inadmissible: "The moment equations have a real solution, but a value or a weight in it is not positive.",
};

interface Failure {
  readonly case: keyof typeof reasons;
  readonly realSolution?: NoSolution["realSolution"];
}

/** Why the paper's equations give no estimate. `advice` is what might help besides the weighted method. */
export function explainNoSolution(
  { case: found, realSolution }: Failure,
  advice: readonly string[],
): NoSolution {
  return {
    status: "no-solution",
    case: found,
    reason: `${reasons[found]} Sampling noise often does this at a small N, even when the model is right.`,
    advice: ["--method weighted, which always has an admissible solution.", ...advice],
    ...(realSolution && { realSolution }),
  };
}
