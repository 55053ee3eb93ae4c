/** A real solution of the moment equations. `values` ascend. */
export interface Solution {
  values: string[];
  weights: string[];
}

/** A solution of the equations whose weights were given. */
export type Values = Pick<Solution, "values">;

/** An inversion's answer. A real solution with a weight or value ≤ 0 is no estimate, but it is reported. */
export type Outcome<Found, Unsolvable extends string> =
  | ({ status: "ok"; case: "admissible" } & Found)
  | { status: "no-solution"; case: "inadmissible"; realSolution: Found }
  | { status: "no-solution"; case: Unsolvable };

export type InversionOutcome = Outcome<Solution, "complex-roots" | "repeated-roots" | "singular">;

/** Rounding keeps the sign, so the printed numbers tell whether a real solution is admissible. */
export function judge<Found extends Values | Solution>(found: Found): Outcome<Found, never> {
  const numbers = "weights" in found ? [...found.values, ...found.weights] : found.values;
  return numbers.every((text) => text !== "0" && text[0] !== "-")
    ? { status: "ok", case: "admissible", ...found }
    : { status: "no-solution", case: "inadmissible", realSolution: found };
}
