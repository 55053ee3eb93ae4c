/** The largest k with P(X < k) ≤ `tail`, where X counts the successes in `trials` trials. It sums the exact law. */
export function leastSuccesses(trials: number, probability: number, tail: number): number {
  if (probability <= 0) return 0;
  if (probability >= 1) return trials;
  const logOdds = Math.log(probability / (1 - probability));
  let logMass = trials * Math.log1p(-probability);
  let count = 0;
  for (let below = Math.exp(logMass); below <= tail; below += Math.exp(logMass)) {
    logMass += logOdds + Math.log((trials - count) / ++count);
  }
  return count;
}

/** The counts that an event with a probability in this range passes with a probability of at most `tail` each. */
export function plausibleCounts(
  trials: number,
  [least, greatest]: readonly [number, number],
  tail: number,
): [number, number] {
  return [leastSuccesses(trials, least, tail), trials - leastSuccesses(trials, 1 - greatest, tail)];
}
