/** The largest requests that the library takes. Each is enforced before any work is done. */
export const limits = {
  /** L in the moment methods and their covariances. */
  distinct: 16,
  /** K in `moments`. */
  momentOrder: 128,
  /** K in `momentCovariance`. */
  covarianceOrder: 64,
  /** L in the limiting law. */
  modelValues: 1000,
  /** L in `mestreCovariance`. */
  mestreCovarianceValues: 64,
} as const;
