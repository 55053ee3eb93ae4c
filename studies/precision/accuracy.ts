import type { Rational } from "../../oracles/arithmetic/rational.js";
import { readList } from "../../oracles/input/number.js";
import { MAX_DIGITS } from "../../oracles/input/options.js";
import { invert } from "../../oracles/inversion/invert.js";
import {
  type AlgorithmName,
  algorithmNames,
  algorithmsAt,
  roundMoments,
  runAlgorithm,
} from "./algorithms/algorithms.js";
import type { Failure, Solution } from "./algorithms/solution.js";
import type { Analysis } from "./analysis/analysis.js";
import { type Loss, ownLoss, predictDigits, roundingLoss, totalLoss } from "./analysis/prediction.js";
import { arithmeticOf, type Precision } from "./arithmetic/precision.js";
import type { CandidateAnswer } from "./candidate.js";
import { correctDigits, reportedDigits } from "./correct-digits.js";
import { exactMoments, type Population } from "./population.js";
import { spell } from "./spell.js";

/** "no-solution" and "error" are a candidate's own words. */
export type Outcome = "ok" | Failure | "no-solution" | "error";

/** Correct digits: −log₁₀ of the largest relative error of a value or weight. */
export interface Accuracy {
  readonly outcome: Outcome;
  /** From the error analysis. Null for a candidate, whose algorithm is unknown. */
  readonly predicted: number | null;
  /** Against the true model. Zero unless the outcome is "ok". */
  readonly measured: number;
  readonly measuredInValues: number;
  readonly measuredInWeights: number;
}

export interface AlgorithmAccuracy extends Accuracy {
  readonly algorithm: AlgorithmName | "candidate";
  /** Against the exact solution for the rounded moments. `measured` is null where there is none. */
  readonly own: { readonly predicted: number | null; readonly measured: number | null };
  /** What went wrong in a candidate. */
  readonly message?: string;
}

/** One model in one arithmetic. */
export interface PrecisionAccuracy {
  readonly precision: Precision;
  /** −log₁₀ u: the digits that the arithmetic carries, and the most that are ever reported. */
  readonly carried: number;
  /** Of the exact solution for the rounded moments: the loss that belongs to no algorithm. */
  readonly rounding: Accuracy;
  readonly algorithms: readonly AlgorithmAccuracy[];
}

/** All that has an accuracy, in the order of every report. */
export const subjects = ["rounding", ...algorithmNames, "candidate"] as const;

export type Subject = (typeof subjects)[number];

/** Undefined if the subject did not run in that arithmetic. */
export function accuracyOf(
  { rounding, algorithms }: PrecisionAccuracy,
  subject: Subject,
): Accuracy | undefined {
  return subject === "rounding" ? rounding : algorithms.find(({ algorithm }) => algorithm === subject);
}

export function subjectsOf(runs: readonly PrecisionAccuracy[]): Subject[] {
  return subjects.filter((subject) => runs.some((run) => accuracyOf(run, subject)));
}

type Answer = Solution<Rational> | Exclude<Outcome, "ok">;

export function accuracyAt(
  population: Population,
  analysis: Analysis,
  precision: Precision,
  candidate?: CandidateAnswer,
): PrecisionAccuracy {
  const arithmetic = arithmeticOf(precision);
  const most = arithmetic.digits;
  const predict = (loss: Loss) => reportedDigits(predictDigits(loss, arithmetic));
  const moments = roundMoments(exactMoments(population), precision);
  const best = moments ? solveExactly(moments, most) : "out-of-range";
  const ownDigits = (answer: Answer) =>
    typeof best === "string" ? null : grade(answer, best, most).measured;

  const algorithms = algorithmsAt(precision).map((algorithm): AlgorithmAccuracy => {
    const answer = moments ? runAlgorithm(algorithm, moments, precision) : "out-of-range";
    const own = { predicted: predict(ownLoss(analysis, algorithm)), measured: ownDigits(answer) };
    return {
      algorithm,
      predicted: predict(totalLoss(analysis, algorithm)),
      ...grade(answer, population, most),
      own,
    };
  });
  if (candidate) {
    const { result, message, sameMoments } = candidate;
    const own = { predicted: null, measured: sameMoments ? ownDigits(result) : null };
    const graded = grade(result, population, most);
    algorithms.push({ algorithm: "candidate", predicted: null, ...graded, own, ...(message && { message }) });
  }
  const rounding = { predicted: predict(roundingLoss(analysis)), ...grade(best, population, most) };
  return { precision, carried: reportedDigits(most), rounding, algorithms };
}

const guardDigits = 6;

function solveExactly(moments: readonly Rational[], carried: number): Answer {
  const digits = Math.min(Math.ceil(carried) + guardDigits, MAX_DIGITS);
  const result = invert({ moments: moments.map(spell), digits });
  if (result.status !== "ok") return result.case;
  return { values: readList(result.values, "values"), weights: readList(result.weights, "weights") };
}

function grade(answer: Answer, truth: Solution<Rational>, most: number): Omit<Accuracy, "predicted"> {
  if (typeof answer === "string")
    return { outcome: answer, measured: 0, measuredInValues: 0, measuredInWeights: 0 };
  const { worst, values, weights } = correctDigits(answer, truth);
  return {
    outcome: "ok",
    measured: reportedDigits(worst, most),
    measuredInValues: reportedDigits(values, most),
    measuredInWeights: reportedDigits(weights, most),
  };
}
