import { opNames } from "../../properties/ops/shapes.js";
import { readInput } from "../files/read-input.js";
import { excerpt } from "../output/wording.js";

/**
 * Reads a known-failures file: `version 1`, which is assumed if it is left out, and then an `op` or an
 * `op/property` on each line. A comment runs from `#` to the end of its line.
 */
export function readKnownFailures(path: string): string[] {
  return readInput(path, { contents: "known failures", limitMebibytes: 1, parse: parseKnownFailures });
}

function parseKnownFailures(text: string): string[] {
  const entries = new Set<string>();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    // Invisible characters come with text pasted from a page.
    const entry = line.replace(/#.*|\p{Cf}/gsu, "").trim();
    const version = /^version[\s:=]+(\S+)$/i.exec(entry)?.[1];
    if (entry === "" || version === "1") continue;
    const problem = version === undefined ? entryProblem(entry) : "This eigenoracle reads version 1 only.";
    if (problem) throw new Error(`Line ${index + 1} is "${excerpt(entry, 60)}". ${problem}`);
    entries.add(entry);
  }
  return [...entries];
}

function entryProblem(entry: string): string | undefined {
  const op = /^(\w+)(\/[\w-]+)?$/.exec(entry)?.[1];
  if (op === undefined) return "Write one op or op/property on each line, and # before a comment.";
  return opNames.some((name) => name === op) ? undefined : `The ops are ${opNames.join(", ")}.`;
}
