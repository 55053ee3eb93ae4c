// What can be asked for. This file loads no mathjs, so the command line may import it at start-up.

export const FORMULA_NAMES = ["moments", "inverse", "covariance", "bias", "printed-lemma"] as const;
export type FormulaName = (typeof FORMULA_NAMES)[number];

export const FORMATS = ["text", "latex", "python", "matlab", "c"] as const;
export type Format = (typeof FORMATS)[number];

export const MAX_FORMULA_ORDER = 16;
