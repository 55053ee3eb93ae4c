import { InputError } from "../../src/input/input-error.js";
import type { ByteSource } from "./byte-source.js";
import type { NumberTable, ReadFlags, ReadOptions } from "./number-table.js";
import { formatOf } from "./signatures.js";
import { decodeText } from "./text/decode.js";
import { splitLines } from "./text/lines.js";
import { readTextTable } from "./text/text-table.js";

const textFlags: [keyof ReadFlags, string][] = [
  ["delimiter", "--delimiter"],
  ["decimal", "--decimal"],
  ["header", "--header"],
  ["index", "--index"],
  ["skipLines", "--skip-lines"],
  ["skipColumns", "--skip-columns"],
];

/** Opens a table in any format, which its content tells. Each format's reader loads only when needed. */
export async function openTable(source: ByteSource, options: ReadOptions): Promise<NumberTable> {
  const format = formatOf(source.readAt(0, 512));
  if (format === "npy") {
    refuseFlags(options, [...textFlags, ["variable", "--variable"]], "a .npy file");
    return (await import("./binary/npy.js")).readNpy(source);
  }
  if (format === "mat") {
    refuseFlags(options, textFlags, "a .mat file");
    return (await import("./binary/mat.js")).readMat(source, options);
  }
  const text = decodeText(source);
  if (isJson(text.opening) && options.skipLines === undefined) {
    refuseFlags(
      options,
      options.index === false ? textFlags.filter(([key]) => key !== "index") : textFlags,
      "JSON",
    );
    return (await import("./json.js")).readJson(text.pieces, source.size, options);
  }
  if (isJson(text.opening.replace(/^(\s*(\/\/|#|```).*)+/, "")) && options.skipLines === undefined) {
    throw new InputError(
      "It is JSON under a comment or a code fence, which JSON does not allow. Remove that.",
    );
  }
  if (/^[#%] name: .*\r?\n[#%] type: /m.test(text.opening)) {
    refuseFlags(options, textFlags, "Octave's text format");
    return (await import("./octave-text.js")).readOctaveText(splitLines(text.pieces), options);
  }
  refuseFlags(options, [["variable", "--variable"]], "a table in text");
  return readTextTable(splitLines(text.pieces), text.encoding, options);
}

/** A title such as "[Data]", and the "[1]" and "[,1]" that R prints, open with a bracket too. */
function isJson(opening: string): boolean {
  return (
    /^\s*(\{\s*["'}]|\[\s*([[\]{"\d.-]|null|NaN|Infinity|$))/.test(opening) &&
    !/^\s*\[1,?\] +\S/.test(opening)
  );
}

/** A flag that changed nothing would leave the user believing that it had. */
function refuseFlags(flags: ReadFlags, unusable: typeof textFlags, what: string): void {
  const given = unusable.find(([key]) => flags[key] !== undefined);
  if (given) throw new InputError(`${given[1]} does not apply to ${what}.`);
}
