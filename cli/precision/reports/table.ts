import type { Accuracy } from "../../../studies/precision/accuracy.js";
import { oneDecimal } from "../../../studies/precision/wording.js";
import { outcomeLabels } from "./labels.js";

/** A part of a report, which the terminal and the page each lay out in their own way. */
export interface ReportTable {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** How many columns from the left hold words. The others hold figures. */
  readonly wordColumns: number;
  readonly note?: string;
}

export function alignmentOf({ header, wordColumns }: ReportTable): string {
  return "l".repeat(wordColumns).padEnd(header.length, "r");
}

export function digitsCell(digits: number | null | undefined): string {
  return typeof digits === "number" ? oneDecimal(digits) : "-";
}

/** The measured digits, or why there is no answer to measure. */
export function measuredCell({ outcome, measured }: Accuracy): string {
  return outcomeLabels[outcome] || oneDecimal(measured);
}

export const digitsMeaning =
  "Digits are −log₁₀ of the largest relative error of a value or weight. " +
  '"Rounding alone" is the exact solution for the rounded moments.';
