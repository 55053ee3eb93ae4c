import { type AlgorithmName, algorithmsAt } from "./algorithms/algorithms.js";
import type { Analysis } from "./analysis/analysis.js";
import { predictDigits, roundingLoss, totalLoss } from "./analysis/prediction.js";
import { Wide } from "./analysis/wide-numbers.js";
import { arithmeticOf, binaryFormats, type Precision, precisionLabel } from "./arithmetic/precision.js";
import type { LeastPrecision } from "./least-precision.js";
import type { Sampling } from "./sampling/sampling.js";
import { digitsLeft } from "./sampling/standard-errors.js";
import { algorithmLabels, brief, digitsPhrase, listPhrase } from "./wording.js";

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
  const unbounded = { ...arithmetic, range: arithmeticOf(1).range };
  const digitsOf = (name: AlgorithmName) => predictDigits(totalLoss(analysis, name), arithmetic);
  const ranked = algorithmsAt(precision).sort((a, b) => digitsOf(b) - digitsOf(a) || 0);
  const best = digitsOf(ranked[0]);
  const bestInRange = Math.max(...ranked.map((name) => predictDigits(totalLoss(analysis, name), unbounded)));
  const stored = predictDigits(roundingLoss(analysis), arithmetic);
  const label = precisionLabel(precision);
  const target = `${targetDigits} ${targetDigits === 1 ? "digit" : "digits"}`;

  // Sampling comes first when both leave nothing: no precision can mend it.
  if (sampling && samplingDigits(sampling) < Math.min(targetDigits, Math.max(best, 0))) {
    return { limit: "sampling", sentence: samplingSentence(sampling, best, label) };
  }
  if (best >= targetDigits) {
    const enough = ranked
      .filter((name) => digitsOf(name) >= targetDigits)
      .map((name) => algorithmLabels[name]);
    const opening = sampling ? "Neither sampling nor rounding limits you" : "Rounding does not limit you";
    const rest = sampling ? "" : "; give N and M to see whether sampling does";
    return {
      limit: "none",
      sentence: `${opening}: ${label} gives ${target} with ${listPhrase(enough)}${rest}.`,
    };
  }
  const remedy = `for ${target}, use ${cheapestRemedy(evidence.leastPrecision)}`;
  if (bestInRange > best + 1) {
    const cause = `the moments leave the range of ${label}, so rescale the values to near 1`;
    const rest =
      bestInRange < targetDigits
        ? `, though rounding will then leave ${digitsPhrase(bestInRange)}; ${remedy}`
        : "";
    return { limit: "range", sentence: `The scale limits you: ${cause}${rest}.` };
  }
  if (stored >= targetDigits) {
    const cause = `the moments in ${label} hold ${digitsPhrase(stored)}, but the best algorithm keeps ${digitsPhrase(best)}`;
    return { limit: "algorithm", sentence: `The algorithm limits you: ${cause}; ${remedy}.` };
  }
  const cause = `storing the moments in ${label} leaves ${digitsPhrase(stored)}, whatever the algorithm`;
  return { limit: "rounding", sentence: `Rounding limits you: ${cause}; ${remedy}.` };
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
    kept > digits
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
  const using = (entries: LeastPrecision[]) =>
    entries.map(({ algorithm }) => algorithmLabels[algorithm]).join(" or ");
  for (const format of binaryFormats) {
    const enough = least.filter((entry) => entry.format === format);
    if (enough.length > 0) return `${format} with ${using(enough)}`;
  }
  const needed = ({ predictedDigits, measuredDigits }: LeastPrecision) =>
    Math.max(predictedDigits ?? Number.POSITIVE_INFINITY, measuredDigits ?? 0);
  const fewest = Math.min(...least.map(needed));
  if (!Number.isFinite(fewest)) return "more digits than this study can run";
  return `${fewest} decimal digits with ${using(least.filter((entry) => needed(entry) === fewest))}`;
}
