import type { ExactNumber } from "../../../oracles/input/number.js";
import { accuracyAt, type PrecisionAccuracy } from "../accuracy.js";
import { analyse } from "../analysis/analysis.js";
import type { Conditioning } from "../analysis/conditioning.js";
import { Wide } from "../analysis/wide-numbers.js";
import type { Precision } from "../arithmetic/precision.js";
import type { CandidateAnswer } from "../candidate.js";
import { reportedDigits } from "../correct-digits.js";
import { type LeastPrecision, leastPrecisions } from "../least-precision.js";
import type { Population } from "../population.js";
import type { Design } from "../sampling/design.js";
import { digitsLeft, relativeErrors, standardErrors } from "../sampling/standard-errors.js";
import { spell } from "../spell.js";
import type { SweepParameter } from "./axis.js";

export interface SweepPoint extends PrecisionAccuracy {
  /** Its setting on each axis. */
  readonly at: Partial<Record<SweepParameter, ExactNumber>>;
  readonly values: readonly string[];
  readonly weights: readonly string[];
  /** cond₂ Γ, which is Infinity beyond 1.8e308. `conditioning.raw` always holds it. */
  readonly conditionNumber: number;
  readonly conditioning: Conditioning;
  /** The digits that the sampling error leaves. Null without N and M. */
  readonly samplingDigits: number | null;
  /** Null without target digits. */
  readonly leastPrecision: readonly LeastPrecision[] | null;
}

export interface PointTask {
  readonly at: SweepPoint["at"];
  readonly population: Population;
  readonly precision: Precision;
  readonly design: Design | undefined;
  readonly targetDigits: number | null;
  readonly answer?: CandidateAnswer;
}

export function measurePoint({
  at,
  population,
  precision,
  design,
  targetDigits,
  answer,
}: PointTask): SweepPoint {
  const analysis = analyse(population);
  const errors = design && standardErrors(population, design, new Wide(design.samples));
  return {
    at,
    values: population.values.map(spell),
    weights: population.weights.map(spell),
    conditionNumber: Number(analysis.conditioning.raw),
    conditioning: analysis.conditioning,
    ...accuracyAt(population, analysis, precision, answer),
    samplingDigits: errors ? reportedDigits(digitsLeft(relativeErrors(population, errors))) : null,
    leastPrecision: targetDigits === null ? null : leastPrecisions(population, analysis, targetDigits),
  };
}
