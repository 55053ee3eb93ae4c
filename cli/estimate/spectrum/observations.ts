import { InputError } from "../../../src/input/input-error.js";
import { GramAccumulator } from "../../../src/linear-algebra/gram.js";
import { columnsOf } from "../../files/columns-of.js";
import type { NumberRow, NumberTable } from "../../files/number-table.js";
import type { Remarks } from "../../files/remarks.js";
import { counted } from "../../output/wording.js";
import { checkDimension, type DataFlags } from "../flags.js";
import { fieldOf } from "./field.js";
import { MeanCheck } from "./mean-check.js";
import { solverResolution } from "./round-off.js";
import { checkVariableCount } from "./size-limits.js";
import type { Spectrum } from "./spectrum.js";

/** A square table whose corner of this size is symmetric is no table of observations. */
const cornerSize = 12;
const transposeHint = " If each column is an observation, give --observations columns.";

/** The eigenvalues of the sample covariance of a table's rows or columns, in one pass. */
export function fromObservations(table: NumberTable, flags: DataFlags, remarks: Remarks): Spectrum {
  const isStated = flags.observations !== undefined;
  if (!isStated && (table.columnCount === 1 || table.rowCount === 1)) throw mayBeEigenvalues();
  const isComplex = table.isComplex || flags.field === "complex";
  const means = new MeanCheck();
  const corner: NumberRow[] = [];
  let gram: GramAccumulator | undefined;
  let hasImaginaryParts = false;
  for (const row of observationsIn(table, flags)) {
    if (!gram) checkDimension(row.real.length, flags, isStated ? "" : transposeHint);
    gram ??= new GramAccumulator({
      dimension: row.real.length,
      field: isComplex ? "complex" : "real",
      centre: flags.centre,
    });
    if (!hasImaginaryParts && row.imaginary && Array.from(row.imaginary).some((part) => part !== 0)) {
      hasImaginaryParts = fieldOf(true, flags) === "complex";
      if (!isComplex) {
        throw new InputError(
          `Observation ${gram.count + 1} is the first that is complex. Give --field complex.`,
        );
      }
    }
    gram.push(row.real, isComplex ? row.imaginary : undefined);
    means.push(row);
    if (corner.length < cornerSize) corner.push(row);
  }
  if (!gram) throw new InputError("It holds no observations.");
  if (!isStated) checkOrientation(gram, corner, remarks);
  const computed = gram.eigenvalues();
  const resolution = solverResolution(computed);
  const eigenvalues = computed.map((value) => (value > resolution ? value : 0));
  const warnings = flags.centre ? [] : means.warnings(eigenvalues);
  return {
    kind: "observations",
    eigenvalues,
    samples: gram.samples,
    field: fieldOf(hasImaginaryParts, flags),
    warnings,
  };
}

function observationsIn(table: NumberTable, { observations }: DataFlags): Iterable<NumberRow> {
  if (observations === "columns") return columnsOf(table, checkVariableCount);
  checkVariableCount(table.columnCount, transposeHint);
  return table.rows();
}

/** Stops at tables that are likelier to be something else, and points out those that may be transposed. */
function checkOrientation(
  { count, dimension }: GramAccumulator,
  corner: NumberRow[],
  remarks: Remarks,
): void {
  if (count === 1) throw mayBeEigenvalues();
  if (count === dimension && isHermitian(corner)) {
    throw new InputError(
      "It is square and symmetric, like a covariance matrix. If it is one, give --samples M, the number of " +
        "observations behind it. If it does hold observations, give --observations rows.",
    );
  }
  if (count < dimension) {
    remarks.note(
      `There are ${counted(count, "observation")} of ${counted(dimension, "variable")}.${transposeHint}`,
    );
  }
}

/** To three digits, so as to see through any rounding. */
function isHermitian(rows: readonly NumberRow[]): boolean {
  return rows.every((row, i) =>
    rows.every((other, j) => {
      const gap = Math.hypot(
        row.real[j] - other.real[i],
        (row.imaginary?.[j] ?? 0) + (other.imaginary?.[i] ?? 0),
      );
      return gap <= 1e-3 * Math.max(Math.abs(row.real[i]), Math.abs(other.real[j]));
    }),
  );
}

function mayBeEigenvalues(): InputError {
  return new InputError(
    "It is a single row or column. If these are eigenvalues, give --samples M, the number of observations " +
      "behind them. If they are observations, give --observations rows or --observations columns.",
  );
}
