/** Population eigenvalues ρ̂, ascending, and their weights ĉ. */
export interface Solution {
  values: number[];
  weights: number[];
}

/** The values alone, where the weights are known. */
export type Values = Pick<Solution, "values">;

/** The arithmetic that settled a result: the cheapest one whose error bound sufficed. */
export type Tier = "compensated" | "double-double" | "multiprecision";

/** Why there is no real solution with distinct values. */
export type Obstacle = "complex-roots" | "repeated-roots" | "singular";

export type Admissible<Answer> = Answer & {
  status: "ok";
  case: "admissible";
  /** About how much a relative change in the moments is magnified in the worst entry of the answer. */
  condition: number;
  /** Absolute bounds on the rounding error of each entry. They say nothing of the statistical error. */
  errorBound: Answer;
  tier: Tier;
};

/** The solution is real, but a weight or a value is not positive. */
export interface Inadmissible<Answer> {
  status: "no-solution";
  case: "inadmissible";
  /** Left out, with its bound and condition, only if it overflows float64. */
  realSolution?: Answer;
  condition?: number;
  errorBound?: Answer;
  tier: Tier;
}

export interface Unsolvable<Case> {
  status: "no-solution";
  case: Case;
  tier: Tier;
}

export type Outcome<Answer, Case> = Admissible<Answer> | Inadmissible<Answer> | Unsolvable<Case>;

export type InversionResult = Outcome<Solution, Obstacle>;
