import { InputError } from "../../../src/input/input-error.js";
import { hermitianEigenvalues } from "../../../src/linear-algebra/hermitian-eigenvalues.js";
import type { Remarks } from "../../files/remarks.js";
import { checkDimension, type DataFlags } from "../flags.js";
import { fieldOf } from "./field.js";
import type { Entries } from "./list-or-square.js";
import { type Precision, precisionOf, solverResolution, writingError, zeroRoundOff } from "./round-off.js";
import type { Spectrum } from "./spectrum.js";

/** With fewer digits than this, a number may be exact: -1 is no rounding of zero in [[1, 2], [2, 1]]. */
const fewestRoundedDigits = { anyMatrix: 5, singularMatrix: 3 };

/** The eigenvalues of a sample covariance matrix, which must be Hermitian and semi-definite but for round-off. */
export function fromCovariance(
  matrix: Entries,
  samples: number,
  flags: DataFlags,
  remarks: Remarks,
): Spectrum {
  const { size, real, imaginary } = matrix;
  checkDimension(size, flags);
  const field = fieldOf(imaginary !== undefined, flags);
  const precision = precisionOf([real, imaginary]);
  makeHermitian(matrix, precision);
  const eigenvalues = hermitianEigenvalues(matrix);
  const isRounded = precision.digits >= fewestRoundedDigits[size >= samples ? "singularMatrix" : "anyMatrix"];
  const largest = Math.max(-eigenvalues[0], eigenvalues[size - 1]);
  const tolerance =
    Math.sqrt(size) * precision.arithmetic * largest + (isRounded ? writingNorm(matrix, precision) : 0);
  zeroRoundOff(eigenvalues, samples, tolerance, remarks);
  const resolution = solverResolution(eigenvalues);
  return {
    kind: "covariance",
    eigenvalues: eigenvalues.map((value) => (value > resolution ? value : 0)),
    samples,
    field,
    warnings: hasUnitDiagonal(matrix) ? [correlationWarning] : [],
  };
}

const correlationWarning =
  "The diagonal is all ones, as in a correlation matrix. The estimators assume a covariance matrix, whose " +
  "eigenvalues fluctuate differently.";

const hasUnitDiagonal = ({ size, real }: Entries) =>
  size > 2 && real.every((entry, at) => at % (size + 1) !== 0 || Math.abs(entry - 1) < 1e-6);

/** The Frobenius norm of the entries' writing errors, which by Weyl's inequality bounds each eigenvalue's. */
function writingNorm({ real, imaginary }: Entries, precision: Precision): number {
  if (precision.digits === Infinity) return 0;
  let norm = 0;
  for (const part of [real, imaginary ?? []]) {
    for (const entry of part) norm = Math.hypot(norm, writingError(entry, precision));
  }
  return norm;
}

/** Averages the two triangles into the lower one, which is all that the solver reads. */
function makeHermitian(matrix: Entries, precision: Precision): void {
  const { size, real, imaginary } = matrix;
  const isRounded = precision.digits >= fewestRoundedDigits.anyMatrix && precision.digits !== Infinity;
  const deviations = Float64Array.from({ length: size }, (_, i) => Math.sqrt(Math.abs(real[i * size + i])));
  for (const [part, sign] of [
    [real, 1],
    [imaginary, -1],
  ] as const) {
    for (let i = 0; part && i < size; i++) {
      for (let j = 0; j <= i; j++) {
        const [lower, upper] = [part[i * size + j], sign * part[j * size + i]];
        if (lower === upper) continue;
        // A float32 sum over many observations loses a few bits, in proportion to √(a_ii a_jj).
        const fromArithmetic = 16 * precision.arithmetic * deviations[i] * deviations[j];
        const allowed = fromArithmetic + (isRounded ? 2 * writingError(lower, precision) : 0);
        if (Math.abs(lower - upper) > allowed) throw notHermitian(matrix, i, j);
        part[i * size + j] = lower / 2 + upper / 2;
      }
    }
  }
}

function notHermitian({ size, real, imaginary }: Entries, i: number, j: number): InputError {
  const entry = (row: number, column: number) => {
    const part = imaginary?.[row * size + column];
    const rest = part === undefined ? "" : `${part < 0 ? "" : "+"}${part}i`;
    return `row ${row + 1}, column ${column + 1} is ${real[row * size + column]}${rest}`;
  };
  return new InputError(
    `The matrix is not ${imaginary ? "Hermitian" : "symmetric (Hermitian)"}: ${entry(i, j)}` +
      `${i === j ? "" : `, but ${entry(j, i)}`}. If these are observations, leave out --samples.`,
  );
}
