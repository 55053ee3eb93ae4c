import { reproduce } from "../../studies/figures/reproduce.js";
import { progressBar } from "../output/progress.js";
import { checkWritable, writeFile } from "../output/write-file.js";
import { reproductionText } from "./text.js";

export interface ReproduceFlags {
  readonly trials: number;
  readonly seed: number;
  readonly workers?: number;
  readonly json?: boolean;
  readonly html?: string;
}

export async function runReproduce({ json, html, ...options }: ReproduceFlags): Promise<void> {
  if (html !== undefined) checkWritable(html);
  const bar = progressBar("Drawing");
  const reproduction = await reproduce({ ...options, onProgress: bar.update }).finally(bar.clear);
  process.stdout.write(`${json ? JSON.stringify(reproduction) : reproductionText(reproduction)}\n`);
  if (html === undefined) return;
  const { reproductionPage } = await import("./page.js");
  writeFile(html, reproductionPage(reproduction));
}
