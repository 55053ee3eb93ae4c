import type { PrecisionAccuracy } from "../../../studies/precision/accuracy.js";
import { precisionLabel } from "../../../studies/precision/arithmetic/precision.js";
import { precisionLimits } from "../../../studies/precision/limits.js";
import type { Draws } from "../../../studies/precision/sampling/draws.js";
import type { Sampling } from "../../../studies/precision/sampling/sampling.js";
import type { PrecisionStudy } from "../../../studies/precision/study.js";
import { brief } from "../../../studies/precision/wording.js";
import { counted } from "../../output/wording.js";
import { conditioningKinds, conditioningLabels, shortNumber, subjectLabels, unknownsOf } from "./labels.js";
import { digitsCell, digitsMeaning, measuredCell, type ReportTable } from "./table.js";

export function conditioningTable({ conditioning }: PrecisionStudy): ReportTable {
  return {
    title: "Conditioning",
    header: ["values", "cond₂ Γ"],
    rows: conditioningKinds.map((kind) => [conditioningLabels[kind], brief(conditioning[kind], 4)]),
    wordColumns: 1,
    note: "Scaling and centring cannot win back what rounding the moments has cost.",
  };
}

export function sensitivityTable(study: PrecisionStudy): ReportTable {
  const { sensitivity, roundingErrors, sampling, precision } = study;
  const columns = [sensitivity, roundingErrors, ...(sampling ? [sampling.relativeErrors] : [])];
  const sampled = sampling ? " The sampling error is one standard error, from Θ." : "";
  return {
    title: "Sensitivity and relative errors",
    header: ["", "exact", "sensitivity", "rounding error", "sampling error"].slice(0, 2 + columns.length),
    rows: unknownsOf(study).map(({ label, part, index }) => [
      label,
      shortNumber(study[part][index]),
      ...columns.map((column) => brief(column[part][index])),
    ]),
    wordColumns: 2,
    note:
      "The sensitivity magnifies a relative error in the moments. The rounding error is the most that storing " +
      `them in ${precisionLabel(precision)} costs, to first order.${sampled}`,
  };
}

export function accuracyTable({ accuracy }: PrecisionStudy): ReportTable {
  return {
    title: "Correct digits",
    header: ["arithmetic", "algorithm", "predicted", "measured", "own: predicted", "own: measured"],
    rows: accuracy.flatMap(accuracyRows),
    wordColumns: 2,
    note: `${digitsMeaning} "Own" compares an algorithm with that solution, and so shows its own loss.`,
  };
}

function accuracyRows({ precision, rounding, algorithms }: PrecisionAccuracy): string[][] {
  return [
    [
      precisionLabel(precision),
      subjectLabels.rounding,
      digitsCell(rounding.predicted),
      measuredCell(rounding),
      "",
      "",
    ],
    ...algorithms.map((each) => [
      "",
      subjectLabels[each.algorithm],
      digitsCell(each.predicted),
      measuredCell(each),
      digitsCell(each.own.predicted),
      digitsCell(each.own.measured),
    ]),
  ];
}

export function leastPrecisionTable({ leastPrecision, targetDigits }: PrecisionStudy): ReportTable {
  return {
    title: `Least precision for ${counted(targetDigits, "correct digit")}`,
    header: ["algorithm", "binary format", "decimal digits: predicted", "measured"],
    rows: leastPrecision.map(({ algorithm, format, predictedDigits, measuredDigits }) => {
      const absent = algorithm === "built-in" ? "-" : `over ${precisionLimits.digits}`;
      const digits = [predictedDigits, measuredDigits].map((count) => String(count ?? absent));
      return [subjectLabels[algorithm], format ?? "none is enough", ...digits];
    }),
    wordColumns: 2,
    note: "The built-in algorithm takes and returns float64 only.",
  };
}

export function samplingTable({ dimension, samples, field, resolution, draws }: Sampling): ReportTable {
  const told =
    resolution.length > 0 ? "Two values are told apart when their 95% intervals do not overlap. " : "";
  return {
    title: `Sampling: N = ${dimension}, M = ${samples}, ${field} Gaussian data`,
    header: ["neighbours", "told apart", "M needed at this N", "at this N/M"],
    rows: resolution.map(({ values, resolved, samplesAtSameDimension, samplesAtSameRatio }) => [
      values.map(shortNumber).join(" and "),
      resolved ? "yes" : "no",
      samplesAtSameDimension === null ? "-" : brief(samplesAtSameDimension),
      brief(samplesAtSameRatio),
    ]),
    wordColumns: 2,
    note: told + (draws ? describeDraws(draws) : "No data sets were simulated; --trials sets their number."),
  };
}

function describeDraws({ trials, seed, inadmissibleShare, interval }: Draws): string {
  const [share, low, high] = [inadmissibleShare, ...interval].map((x) => `${(100 * x).toFixed(1)}%`);
  return `Draws with no admissible solution: ${share} of ${trials} (95% interval ${low} to ${high}, seed ${seed}).`;
}
