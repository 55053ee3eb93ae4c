import type { PrecisionStudy } from "../../../studies/precision/study.js";
import type { PrecisionSweep } from "../../../studies/precision/sweep/sweep.js";

export type Result = PrecisionStudy | PrecisionSweep;

export function isSweep(result: Result): result is PrecisionSweep {
  return result.format === "eigenoracle-precision-sweep";
}
