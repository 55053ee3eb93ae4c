import { opNames } from "../../properties/ops/shapes.js";
import { ByteSource } from "../files/byte-source.js";
import { decodeText } from "../files/text/decode.js";
import { printableLine } from "../output/printable.js";
import { excerpt } from "../protocol/answer-line.js";

const limitCharacters = 2 ** 20;

/**
 * Reads a known-failures file: `version 1`, which is assumed if it is left out, and then an `op` or an
 * `op/property` on each line. A comment runs from `#` to the end of its line.
 */
export function readKnownFailures(path: string): string[] {
  try {
    return parseKnownFailures(readText(path));
  } catch (error) {
    throw new Error(`cannot read the known failures in ${path}: ${(error as Error).message}`, {
      cause: error,
    });
  }
}

function readText(path: string): string {
  const source = new ByteSource(path);
  try {
    let text = "";
    for (const piece of decodeText(source).pieces) {
      text += piece;
      if (text.length > limitCharacters) throw new Error("It is over the limit of 1 MiB.");
    }
    return text;
  } finally {
    source.close();
  }
}

function parseKnownFailures(text: string): string[] {
  const entries = new Set<string>();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    // Invisible characters come with text pasted from a page, and Ctrl-Z ends files from old Windows tools.
    const entry = line.replace(/#.*|[\p{Cf}\cZ]/gsu, "").trim();
    const version = /^version[\s:=]+(\S+)$/i.exec(entry)?.[1];
    if (entry === "" || version === "1") continue;
    const problem = version === undefined ? entryProblem(entry) : "This eigenoracle reads version 1 only.";
    if (problem) throw new Error(`Line ${index + 1} is "${printableLine(excerpt(entry, 60))}". ${problem}`);
    entries.add(entry);
  }
  return [...entries];
}

function entryProblem(entry: string): string | undefined {
  const op = /^(\w+)(\/[\w-]+)?$/.exec(entry)?.[1];
  if (op === undefined) return "Write one op or op/property on each line, and # before a comment.";
  return opNames.some((name) => name === op) ? undefined : `The ops are ${opNames.join(", ")}.`;
}
