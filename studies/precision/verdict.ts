import { type AlgorithmName, algorithmsAt } from "./algorithms/algorithms.js";
import type { Analysis } from "./analysis/analysis.js";
import { predictDigits, roundingLoss, totalLoss } from "./analysis/prediction.js";
import { Wide } from "./analysis/wide-numbers.js";
import { unboundedRange } from "./arithmetic/decimal.js";
import { arithmeticOf, binaryFormats, type Precision, precisionLabel } from "./arithmetic/precision.js";
import { type LeastPrecision, safeDigits } from "./least-precision.js";
import type { Sampling } from "./sampling/sampling.js";
import { digitsLeft } from "./sampling/standard-errors.js";
import { brief, digitsPhrase } from "./wording.js";

const algorithmLabels: Record<AlgorithmName, string> = {
  paper: "the paper's route",
  "golub-welsch": "Cholesky with Golub–Welsch",
  "built-in": "the built-in invert",
};

/** What stands between the user and the target digits, by the predictions. */
export interface Verdict {
  /** "rounding" is that of the moments; "range" is overflow or underflow. */
  readonly limit: "none" | "sampling" | "rounding" | "algorithm" | "range";
  readonly sentence: string;
}

interface Evidence {
  readonly analysis: Analysis;
  readonly precision: Precision;
  readonly targetDigits: number;
  readonly leastPrecision: readonly LeastPrecision[];
  readonly sampling: Sampling | null;
}

export function reachVerdict(evidence: Evidence): Verdict {
  const { analysis, precision, targetDigits, sampling } = evidence;
  const arithmetic = arithmeticOf(precision);
  const algorithms = algorithmsAt(precision);
  const digitsOf = (name: AlgorithmName, range = arithmetic.range) =>
    predictDigits(totalLoss(analysis, name), { ...arithmetic, range });
  const best = Math.max(0, ...algorithms.map((name) => digitsOf(name)));
  const label = precisionLabel(precision);
  const target = `${targetDigits} ${targetDigits === 1 ? "digit" : "digits"}`;
  const sampled = sampling ? samplingDigits(sampling) : Number.POSITIVE_INFINITY;

  // Sampling comes first when both leave nothing: no precision can mend it.
  if (sampling && sampled < Math.min(targetDigits, best)) {
    return { limit: "sampling", sentence: samplingSentence(sampling, best, label) };
  }
  if (best >= targetDigits) {
    const enough = algorithms.filter((name) => digitsOf(name) >= targetDigits);
    const means = `${label} gives ${target} with ${eitherOf(enough)}`;
    const sentence = sampling
      ? `Neither sampling nor rounding limits you: ${means}.`
      : `Rounding does not limit you: ${means}; give N and M to see whether sampling does.`;
    return { limit: "none", sentence };
  }

  const ending =
    sampled < targetDigits ? `; you also need more data, as sampling leaves ${digitsPhrase(sampled)}.` : ".";
  const rescaled = Math.max(...algorithms.map((name) => digitsOf(name, unboundedRange)));
  if (rescaled > best + 1) {
    const cause = `the moments leave the range of ${label}, so divide the values by the largest`;
    return {
      limit: "range",
      sentence: `The scale limits you: ${cause}, which leaves ${digitsPhrase(rescaled)}${ending}`,
    };
  }
  const remedy = `for ${target}, use ${cheapestRemedy(evidence.leastPrecision)}${ending}`;
  const stored = predictDigits(roundingLoss(analysis), arithmetic);
  if (stored >= targetDigits) {
    const cause = `the moments in ${label} hold ${digitsPhrase(stored)}`;
    const kept = `the best algorithm keeps ${digitsPhrase(best)}`;
    return { limit: "algorithm", sentence: `The algorithm limits you: ${cause}, but ${kept}; ${remedy}` };
  }
  const cause = `storing the moments in ${label} leaves ${digitsPhrase(stored)}, whatever the algorithm`;
  return { limit: "rounding", sentence: `Rounding limits you: ${cause}; ${remedy}` };
}

function eitherOf(algorithms: readonly AlgorithmName[]): string {
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
    algorithms.map((name) => algorithmLabels[name]),
  );
}

function samplingDigits({ relativeErrors: { values, weights } }: Sampling): number {
  const read = (text: string) => new Wide(text);
  return digitsLeft({ values: values.map(read), weights: weights.map(read) });
}

function samplingSentence(
  { dimension, samples, digits, resolution }: Sampling,
  kept: number,
  label: string,
): string {
  const cause = `N = ${dimension} and M = ${samples} leave ${digitsPhrase(digits)}`;
  const rounding =
    kept >= 0.1
      ? `, whereas ${label} keeps ${digitsPhrase(kept)}, so more precision will not help`
      : `, and neither does ${label}, so you need both more data and more precision`;
  const unresolved = resolution.filter((pair) => !pair.resolved).map((pair) => pair.samplesAtSameDimension);
  const known = unresolved.filter((needed) => needed !== null);
  const remedy =
    known.length > 0 && known.length === unresolved.length
      ? `; at this N, telling all the values apart takes M ≈ ${brief(Wide.max(...known).toString())}`
      : "";
  return `Sampling limits you: ${cause}${rounding}${remedy}.`;
}

function cheapestRemedy(least: readonly LeastPrecision[]): string {
  const using = (entries: LeastPrecision[]) => eitherOf(entries.map(({ algorithm }) => algorithm));
  for (const format of binaryFormats) {
    const enough = least.filter((entry) => entry.format === format);
    if (enough.length > 0) return `${format} with ${using(enough)}`;
  }
  const fewest = Math.min(...least.map(safeDigits));
  if (!Number.isFinite(fewest)) return "more digits than this study can run";
  return `${fewest} decimal digits with ${using(least.filter((entry) => safeDigits(entry) === fewest))}`;
}
