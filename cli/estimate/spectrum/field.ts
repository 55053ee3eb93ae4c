import { InputError } from "../../../src/input/input-error.js";
import type { Field } from "../../../src/input/model.js";
import type { DataFlags } from "../flags.js";

/** The field of observations or of their covariance matrix: that of the numbers, unless a flag says complex. */
export function fieldOf(hasImaginaryParts: boolean, { field }: DataFlags): Field {
  if (hasImaginaryParts && field === "real")
    throw new InputError("It holds complex numbers, but --field is real.");
  return field ?? (hasImaginaryParts ? "complex" : "real");
}
