import { readCount } from "../../oracles/input/number.js";
import {
  type AlgorithmName,
  algorithmNames,
  algorithmsAt,
  roundMoments,
  runAlgorithm,
} from "./algorithms/algorithms.js";
import type { Analysis } from "./analysis/analysis.js";
import { neededAccuracy, predictDigits, totalLoss } from "./analysis/prediction.js";
import { decimalAccuracy } from "./arithmetic/decimal.js";
import { arithmeticOf, type BinaryFormat, binaryFormats, type Precision } from "./arithmetic/precision.js";
import { correctDigits } from "./correct-digits.js";
import { precisionLimits } from "./limits.js";
import { exactMoments, type Population } from "./population.js";

/** What an algorithm needs to give the target digits. */
export interface LeastPrecision {
  readonly algorithm: AlgorithmName;
  /** The cheapest binary format that the prediction and a run both find enough, or null if none is. */
  readonly format: BinaryFormat | null;
  /** Decimal digits, by the prediction. Null for the built-in algorithm, or if the analysis broke down. */
  readonly predictedDigits: number | null;
  /** The fewest decimal digits from which every run up to `predictedDigits` succeeds. Null past the limit. */
  readonly measuredDigits: number | null;
}

/** The decimal digits that prediction and run both find enough: a run alone may be lucky. Infinity if none are. */
export function safeDigits({ predictedDigits, measuredDigits }: LeastPrecision): number {
  return Math.max(predictedDigits ?? Number.POSITIVE_INFINITY, measuredDigits ?? 0);
}

export function readTargetDigits(value: unknown): number {
  return readCount(value, "the number of target digits", precisionLimits.targetDigits);
}

export function leastPrecisions(
  population: Population,
  analysis: Analysis,
  targetDigits: number,
): LeastPrecision[] {
  return algorithmNames.map((algorithm) => leastPrecision(population, analysis, algorithm, targetDigits));
}

function leastPrecision(
  population: Population,
  analysis: Analysis,
  algorithm: AlgorithmName,
  targetDigits: number,
): LeastPrecision {
  const loss = totalLoss(analysis, algorithm);
  const moments = exactMoments(population);
  const succeeds = (precision: Precision) => {
    const rounded = roundMoments(moments, precision);
    const answer = rounded && runAlgorithm(algorithm, rounded, precision);
    return typeof answer === "object" && correctDigits(answer, population).worst >= targetDigits;
  };
  const suffices = (format: BinaryFormat) =>
    algorithmsAt(format).includes(algorithm) &&
    predictDigits(loss, arithmeticOf(format)) >= targetDigits &&
    succeeds(format);
  const format = binaryFormats.find(suffices) ?? null;
  const predictedDigits = Math.ceil(neededAccuracy(loss, targetDigits) - decimalAccuracy(0));
  if (algorithm === "built-in" || !Number.isFinite(predictedDigits)) {
    return { algorithm, format, predictedDigits: null, measuredDigits: null };
  }
  return {
    algorithm,
    format,
    predictedDigits,
    measuredDigits: search(predictedDigits, targetDigits, succeeds),
  };
}

/** Luck in the roundings makes success not quite monotone in the digits, so this walks and does not bisect. */
function search(start: number, fewest: number, succeeds: (digits: number) => boolean): number | null {
  let digits = start;
  while (digits <= precisionLimits.digits && !succeeds(digits)) digits++;
  if (digits > precisionLimits.digits) return null;
  while (digits > fewest && succeeds(digits - 1)) digits--;
  return digits;
}
