import { InputError } from "../../../src/input/input-error.js";
import type { Remarks } from "../../files/remarks.js";
import { checkDimension, type DataFlags } from "../flags.js";
import type { Entries } from "./list-or-square.js";
import { precisionOf, zeroRoundOff } from "./round-off.js";
import { checkEigenvalueCount } from "./size-limits.js";
import type { Spectrum } from "./spectrum.js";

/** Eigenvalues in any order, with or without their zeros. */
export function fromEigenvalues(
  list: Entries,
  samples: number,
  flags: DataFlags,
  remarks: Remarks,
): Spectrum {
  const { size, real, imaginary } = list;
  const sorted = real.toSorted();
  // Writing fewer digits turns no zero into anything else, so only the solver's error counts here.
  const largest = Math.max(-sorted[0], sorted[size - 1]);
  const tolerance = Math.sqrt(size) * precisionOf([real]).arithmetic * largest;
  const notReal = imaginary?.findIndex((part) => Math.abs(part) > tolerance) ?? -1;
  if (notReal >= 0) {
    throw new InputError(`Eigenvalue ${notReal + 1} is not real, as those of a covariance matrix are.`);
  }
  if (imaginary) remarks.note("The eigenvalues' imaginary parts are round-off, and counted as zero.");
  zeroRoundOff(sorted, samples, tolerance, remarks);

  const dimension = Math.max(size, flags.dimension ?? size);
  const mayLackZeros = sorted[0] > 0 && size >= samples - 1;
  const hint = " If N is larger and the zero eigenvalues are left out, give --dimension N.";
  if (dimension > size && size < samples - 1) {
    throw new InputError(
      `It has ${size} eigenvalues, but N = ${dimension} and M = ${samples} give ${Math.min(dimension, samples)} ` +
        "that are not zero. All of them are needed, not only the largest.",
    );
  }
  checkEigenvalueCount(dimension);
  checkDimension(dimension, flags, mayLackZeros && flags.dimension === undefined ? hint : "");
  if (mayLackZeros && flags.dimension === undefined)
    remarks.note(`N = ${size} is the length of the list.${hint}`);
  if (!flags.field) {
    remarks.note(
      "The observations are taken to be complex, as in the paper. If they were real, give --field real.",
    );
  }
  const eigenvalues = new Float64Array(dimension);
  eigenvalues.set(sorted, dimension - size);
  return { kind: "eigenvalues", eigenvalues, samples, field: flags.field ?? "complex", warnings: [] };
}
