/** A Monte Carlo mean. One trial gives no standard error, which is then null. */
export interface MonteCarloMean {
  readonly mean: number;
  readonly standardError: number | null;
}

/** The mean of a sample that is not empty. */
export function meanOf(sample: readonly number[]): MonteCarloMean {
  const count = sample.length;
  const mean = sample.reduce((sum, value) => sum + value, 0) / count;
  const squares = sample.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, standardError: count > 1 ? Math.sqrt(squares / (count - 1) / count) : null };
}
