import type { AlgorithmAccuracy } from "../../../studies/precision/accuracy.js";
import type { PrecisionStudy } from "../../../studies/precision/study.js";
import type { SweepPoint } from "../../../studies/precision/sweep/point.js";
import { isSweep, type Result } from "./result.js";

type Row = Record<string, string | number | null | undefined>;

/**
 * One row for each model, arithmetic and subject. Every cell is a number, a list of numbers or a word of ours,
 * so none needs quotes or can be a formula.
 */
export function csvReport(result: Result): string {
  const points = isSweep(result) ? result.points : asPoints(result);
  const rows = points.flatMap(rowsOf).map((row) => ({ version: result.version, ...row }));
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)];
  return lines.map((cells) => `${cells.join(",")}\n`).join("");
}

function asPoints(study: PrecisionStudy): SweepPoint[] {
  const samplingDigits = study.sampling?.digits ?? null;
  return study.accuracy.map((accuracy) => ({ ...study, ...accuracy, at: {}, samplingDigits }));
}

function rowsOf(point: SweepPoint): Row[] {
  const model = {
    ...point.at,
    distinct: point.values.length,
    precision: point.precision,
    values: point.values.join(" "),
    weights: point.weights.join(" "),
    conditionNumber: point.conditioning.raw,
    conditionScaled: point.conditioning.scaled,
    conditionCentred: point.conditioning.centred,
    samplingDigits: point.samplingDigits,
  };
  return [point.rounding, ...point.algorithms].map((accuracy) => {
    const { algorithm, own }: Partial<AlgorithmAccuracy> = accuracy;
    const least = point.leastPrecision?.find((entry) => entry.algorithm === algorithm);
    return {
      ...model,
      subject: algorithm ?? "rounding",
      outcome: accuracy.outcome,
      predicted: accuracy.predicted,
      measured: accuracy.measured,
      measuredInValues: accuracy.measuredInValues,
      measuredInWeights: accuracy.measuredInWeights,
      ownPredicted: own?.predicted,
      ownMeasured: own?.measured,
      leastFormat: least?.format,
      leastDigitsPredicted: least?.predictedDigits,
      leastDigitsMeasured: least?.measuredDigits,
    };
  });
}
