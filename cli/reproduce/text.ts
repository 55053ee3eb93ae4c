import type { Reproduction } from "../../studies/figures/reproduce.js";
import { coloursFor } from "../output/colour.js";
import { formatTable } from "../output/table.js";
import { errorSummary, histogramSummary, runSummary, type Summary, spectrumSummary } from "./summaries.js";

function summaryText({ title, model, header, rows, notes }: Summary): string {
  const lines = [...formatTable([header, ...rows], "r".repeat(header.length)).split("\n"), ...notes];
  return [coloursFor().bold(`${title}, for ${model}`), ...lines].join("\n  ");
}

/** A table for each figure, ours beside the paper's. */
export function reproductionText(reproduction: Reproduction): string {
  const summaries = [
    spectrumSummary(1, reproduction.figure1),
    spectrumSummary(2, reproduction.figure2),
    errorSummary(3, reproduction.figure3),
    errorSummary(4, reproduction.figure4),
    histogramSummary(reproduction.figure5),
  ];
  return [runSummary(reproduction), ...summaries.map(summaryText)].join("\n\n");
}
