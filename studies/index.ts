export type { ParallelOptions } from "./parallel.js";
export type { Accuracy, AlgorithmAccuracy, PrecisionAccuracy } from "./precision/accuracy.js";
export type { Precision } from "./precision/arithmetic/precision.js";
export type { PrecisionCandidate } from "./precision/candidate.js";
export { precisionLimits } from "./precision/limits.js";
export { type PrecisionStudy, type StudyPrecisionOptions, studyPrecision } from "./precision/study.js";
export type { SweepAxis, SweepParameter, SweepRange } from "./precision/sweep/axis.js";
export type { SweepPoint } from "./precision/sweep/point.js";
export { type PrecisionSweep, type SweepPrecisionOptions, sweepPrecision } from "./precision/sweep/sweep.js";
