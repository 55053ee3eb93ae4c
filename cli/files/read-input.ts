import { printableLine } from "../output/printable.js";
import { ByteSource } from "./byte-source.js";
import { decodeText } from "./text/decode.js";

interface InputFormat<Content> {
  /** What the file holds, for a message. */
  contents: string;
  limitMebibytes: number;
  /** Throws an error whose message is a sentence. */
  parse(text: string): Content;
}

/** Reads one of `verify`'s text files whole, in any common encoding. An error names the file. */
export function readInput<Content>(path: string, format: InputFormat<Content>): Content {
  try {
    // Ctrl-Z ends files from old Windows tools.
    return format.parse(readText(path, format.limitMebibytes).replace(/\cZ\s*$/, ""));
  } catch (error) {
    const message = `cannot read the ${format.contents} in ${path}: ${(error as Error).message}`;
    throw new Error(printableLine(message), { cause: error });
  }
}

function readText(path: string, limitMebibytes: number): string {
  const source = new ByteSource(path);
  try {
    let text = "";
    for (const piece of decodedPieces(source)) {
      text += piece;
      if (text.length > limitMebibytes * 2 ** 20)
        throw new Error(`It is over the limit of ${limitMebibytes} MiB.`);
    }
    return text;
  } finally {
    source.close();
  }
}

function decodedPieces(source: ByteSource): Iterable<string> {
  // A fault of the file itself shows here. What is left for the decoder to refuse is binary content.
  source.readAt(0, 1);
  try {
    return decodeText(source).pieces;
  } catch {
    throw new Error("It is not text.");
  }
}
