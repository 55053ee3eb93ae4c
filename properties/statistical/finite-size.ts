/**
 * How far the law at a finite size may lie from its limit. A check rejects only what sampling error cannot
 * explain on top of these. They are meant for the models of models.ts, whose standard errors are small enough.
 */
export const allowances = {
  /** A variance may be off by this share. */
  variance: 0.05,
  /** The fourth standardized moment, which is 3 in the limit, may reach this. */
  kurtosis: 3.5,
  /** The quantile z may move by this times 1 + z², which is the shape of the first Cornish–Fisher term. */
  quantile: 0.06,
  /** The coverage of a 95% interval may be off by this. */
  coverage: 0.007,
  /** This share of draws may have no admissible solution. */
  unsolved: 0.001,
  /** The exponent at which the error falls may be off by this. */
  exponent: 0.15,
} as const;
