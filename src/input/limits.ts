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
  /** ρ_L/ρ₁ in the limiting law and `mestreCovariance`. */
  lawSpread: 1e100,
  /** c·c_i and its inverse, in the same. */
  lawShare: 1e30,
  /** L in `mestreCovariance`. */
  mestreCovarianceValues: 64,
} as const;
