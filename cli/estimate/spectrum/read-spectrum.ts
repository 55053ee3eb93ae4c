import { InputError } from "../../../src/input/input-error.js";
import { ByteSource, isStandardInput } from "../../files/byte-source.js";
import type { NumberTable } from "../../files/number-table.js";
import { openTable } from "../../files/open-table.js";
import { Remarks } from "../../files/remarks.js";
import { printableLine } from "../../output/printable.js";
import type { DataFlags } from "../flags.js";
import type { Spectrum } from "./spectrum.js";

/** A spectrum with the account of how its file was read. */
export interface FileSpectrum extends Spectrum {
  readonly file: string;
  readonly format: string;
  readonly centred: boolean;
  readonly skipped: readonly string[];
  readonly notes: readonly string[];
}

/** The sample eigenvalues of whatever the file holds. An error's message begins with the file's name. */
export async function readFileSpectrum(path: string, flags: DataFlags): Promise<FileSpectrum> {
  const file = isStandardInput(path) ? "standard input" : path;
  const remarks = new Remarks();
  let source: ByteSource | undefined;
  try {
    source = new ByteSource(path);
    const table = await openTable(source, { ...flags, remarks, isListOrSquare: flags.samples !== undefined });
    const spectrum = await spectrumOf(table, flags, remarks);
    if (spectrum.eigenvalues.at(-1) === 0)
      throw new InputError("Every eigenvalue is zero: the data do not vary.");
    const { skipped, notes } = remarks;
    const warnings = [...spectrum.warnings, ...rankWarnings(spectrum, flags)];
    return {
      ...spectrum,
      file,
      format: table.format,
      centred: flags.centre ?? false,
      skipped,
      notes,
      warnings,
    };
  } catch (cause) {
    if (!(cause instanceof Error)) throw cause;
    // What was skipped or assumed on the way is often the reason for the error.
    const context = [...remarks.skipped.map((item) => `skipped ${item}`), ...remarks.notes];
    throw new InputError([`${printableLine(file)}: ${cause.message}`, ...context].join("\n  "), { cause });
  } finally {
    source?.close();
  }
}

/** A list of eigenvalues needs no linear algebra, which is therefore loaded late. */
async function spectrumOf(table: NumberTable, flags: DataFlags, remarks: Remarks): Promise<Spectrum> {
  if (flags.samples === undefined)
    return (await import("./observations.js")).fromObservations(table, flags, remarks);
  const { gatherListOrSquare } = await import("./list-or-square.js");
  const entries = gatherListOrSquare(table);
  const samples = flags.samples - Number(flags.centre ?? false);
  if (entries.isList)
    return (await import("./eigenvalue-list.js")).fromEigenvalues(entries, samples, flags, remarks);
  return (await import("./covariance.js")).fromCovariance(entries, samples, flags, remarks);
}

function rankWarnings({ eigenvalues, samples }: Spectrum, { centre }: DataFlags): string[] {
  const rank = eigenvalues.length - eigenvalues.findIndex((value) => value > 0);
  const expected = Math.min(eigenvalues.length, samples);
  if (rank === expected) return [];
  const cause =
    rank === samples - 1 && !centre
      ? "If the mean was subtracted from the observations, give --centre."
      : "Look for constant or repeated variables, repeated observations, variables of vastly different scales, or a wrong M.";
  return [`The sample covariance has rank ${rank}, where the model gives ${expected}. ${cause}`];
}
