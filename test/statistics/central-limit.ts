import { dot } from "../../properties/judging/tolerance/arrays.js";
import { chiSquareQuantile, chiSquareUpperQuantile } from "../../src/statistics/chi-square.js";
import { normalTail } from "../../src/statistics/normal.js";
import { type Comparison, compareShare, tailOfEach } from "./comparison.js";
import { type Matrix, parameterDirections, type Vector, whitenedDirections } from "./directions.js";
import { allowances } from "./finite-size.js";

/** The number of trials at which each check below rejects a Θ that is 30% off. */
export const centralLimitTrials = 12_000;

/** A singularity is 20 standard errors away or more, so this share of draws with no solution is generous. */
const mostUnsolved = 0.001;

interface FluctuationOptions {
  /** M(θ̂ − θ) less its limiting mean, for each trial; undefined where the trial had no solution. */
  readonly errors: readonly (Vector | undefined)[];
  /** The claimed limiting covariance Θ. It may be singular. */
  readonly covariance: Matrix;
}

function variance(sample: Vector): number {
  const mean = sample.reduce((sum, value) => sum + value, 0) / sample.length;
  return sample.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (sample.length - 1);
}

/**
 * The whole empirical covariance matches Θ. In a direction with aᵀΘa = 1, the variance of n normal errors is
 * χ²/(n − 1). A kurtosis κ spreads it as if there were only 2(n − 1)/(κ − 1) degrees of freedom.
 */
export function checkCovariance({ errors, covariance }: FluctuationOptions): Comparison[] {
  const directions = [...parameterDirections(covariance), ...whitenedDirections(covariance)];
  const tail = tailOfEach(directions.length + 1);
  const solved = errors.filter((error) => error !== undefined);
  const degrees = Math.max(1, (2 * (solved.length - 1)) / (allowances.kurtosis - 1));
  const low = ((1 - allowances.variance) * chiSquareQuantile(tail, degrees)) / degrees;
  const high = ((1 + allowances.variance) * chiSquareUpperQuantile(tail, degrees)) / degrees;
  return [
    compareShare({
      subject: "the share of draws with no solution",
      outcomes: errors.map((error) => error === undefined),
      probabilities: [0, mostUnsolved],
      tail,
    }),
    ...directions.map(({ name, coefficients }) => ({
      subject: `the variance of ${name}, relative to Θ's,`,
      observed: variance(solved.map((error) => dot(coefficients, error))),
      range: [low, high] as const,
    })),
  ];
}

interface NormalEvent {
  readonly name: string;
  readonly occurs: (z: number) => boolean;
  readonly probabilities: readonly [number, number];
}

/** Tests the mean and the skewness. */
function below(point: number): NormalEvent {
  const shift = allowances.quantile * (1 + point ** 2);
  const probabilities = [normalTail(shift - point), normalTail(-shift - point)] as const;
  return { name: `z < ${point}`, occurs: (z) => z < point, probabilities };
}

/** Tests the width and the tails. Mean and skewness cancel here to first order, so only the variance has slack. */
function beyond(point: number): NormalEvent {
  const probability = (sign: number) => 2 * normalTail(point / Math.sqrt(1 + sign * allowances.variance));
  const probabilities = [probability(-1), probability(1)] as const;
  return { name: `|z| > ${point}`, occurs: (z) => Math.abs(z) > point, probabilities };
}

/** Each parameter's standardized error z is standard normal: exact binomial tests along its distribution. */
export function checkNormality({ errors, covariance }: FluctuationOptions): Comparison[] {
  const events = [...[-2, -1, 0, 1, 2].map(below), ...[0.5, 1, 1.5, 2].map(beyond)];
  const tail = tailOfEach(events.length * covariance.length);
  const solved = errors.filter((error) => error !== undefined);
  return parameterDirections(covariance).flatMap((direction) => {
    const scores = solved.map((error) => dot(direction.coefficients, error));
    return events.map(({ name, occurs, probabilities }) => {
      const subject = `the share of ${name} for ${direction.name}`;
      return compareShare({ subject, outcomes: scores.map(occurs), probabilities, tail });
    });
  });
}
