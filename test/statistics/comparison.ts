import { plausibleCounts } from "../../properties/statistics/binomial.js";

/**
 * The most that one call of a check may reject a true claim. Each check shares this out among its comparisons
 * (Bonferroni's inequality, which needs no independence), so a run of up to 100 calls stays under 1e-6.
 */
export const falseAlarmRate = 1e-8;

/** The probability that each of a check's `count` comparisons may put beyond each of its two limits. */
export function tailOfEach(count: number): number {
  return falseAlarmRate / (2 * count);
}

/** A measured figure, and the range in which the claim puts it. */
export interface Comparison {
  readonly subject: string;
  readonly observed: number;
  readonly range: readonly [low: number, high: number];
}

/** A sentence for each comparison that fails. A check passes when there is none. */
export function violations(comparisons: readonly Comparison[]): string[] {
  const show = (value: number) => value.toPrecision(4);
  return comparisons
    .filter(({ observed, range: [low, high] }) => !(observed >= low && observed <= high))
    .map(
      ({ subject, observed, range }) =>
        `${subject} is ${show(observed)}, not ${range.map(show).join(" to ")}`,
    );
}

interface ShareOptions {
  readonly subject: string;
  /** Whether the event occurred, in each of a set of independent trials. */
  readonly outcomes: readonly boolean[];
  /** The least and the greatest probability that the claim allows the event. */
  readonly probabilities: readonly [least: number, greatest: number];
  /** The false-alarm rate on each side. */
  readonly tail: number;
}

/** An exact binomial test of how often an event occurs. */
export function compareShare({ subject, outcomes, probabilities, tail }: ShareOptions): Comparison {
  const trials = outcomes.length;
  const [least, most] = plausibleCounts(trials, probabilities, tail);
  return {
    subject,
    observed: outcomes.filter(Boolean).length / trials,
    range: [least / trials, most / trials],
  };
}
