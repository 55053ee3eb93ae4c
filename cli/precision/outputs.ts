import { coloursFor } from "../output/colour.js";
import { checkOutputPaths } from "../output/output-paths.js";
import { writeFile } from "../output/write-file.js";
import { csvReport } from "./reports/csv.js";
import { jsonReport } from "./reports/json.js";
import type { Result } from "./reports/result.js";
import { textReport } from "./reports/text.js";

/** A path, or `true` for standard output. */
export interface OutputFlags {
  json?: string | true;
  csv?: string | true;
  html?: string;
}

const isPrinted = (flag?: string | true) => flag === true || flag === "-";
const fileOf = (flag?: string | true) => (isPrinted(flag) ? undefined : (flag as string | undefined));

export function checkOutputs({ json, csv, html }: OutputFlags, inputs: readonly string[]): void {
  if (isPrinted(json) && isPrinted(csv)) {
    throw new Error("--json and --csv cannot both go to standard output; give one of them a file");
  }
  checkOutputPaths({ json: fileOf(json), csv: fileOf(csv), html }, inputs);
}

/** Prints first, so that a full disk does not cost the result. */
export async function writeOutputs(result: Result, { json, csv, html }: OutputFlags): Promise<void> {
  if (isPrinted(json)) process.stdout.write(jsonReport(result));
  else if (isPrinted(csv)) process.stdout.write(csvReport(result));
  else process.stdout.write(textReport(result, coloursFor(process.stdout)));

  const [jsonFile, csvFile] = [json, csv].map(fileOf);
  if (jsonFile) writeFile(jsonFile, jsonReport(result));
  if (csvFile) writeFile(csvFile, csvReport(result));
  // The plotting library is slow to load.
  if (html) writeFile(html, (await import("./reports/html.js")).htmlReport(result));
}
