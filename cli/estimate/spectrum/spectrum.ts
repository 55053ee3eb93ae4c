import type { Field } from "../../../src/input/model.js";

/** Sample eigenvalues, and what they were made from. */
export interface Spectrum {
  readonly kind: "observations" | "covariance" | "eigenvalues";
  /** All N, ascending. None is negative, and at most `samples` are not zero. */
  readonly eigenvalues: Float64Array;
  /** M, which is one less than the number of observations if they were centred. */
  readonly samples: number;
  readonly field: Field;
  /** Signs that the data break the model's assumptions. */
  readonly warnings: readonly string[];
}
