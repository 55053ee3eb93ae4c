import { expect, test } from "vitest";
import { readKnownFailures } from "../../../cli/verify/known-failures.js";
import { scratchFile } from "../../command.js";

const read = (content) => readKnownFailures(scratchFile(content));

const text = "# Café's list\nversion 1\n\nmestre\n  invert/existence\t# see the notes\nmestre\n";

test.each([
  ["UTF-8", text],
  ["a byte-order mark and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["bare carriage returns", text.replaceAll("\n", "\r")],
  ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
  ["Latin-1", Buffer.from(text, "latin1")],
  ["no version and no last newline", "mestre\ninvert/existence"],
  ["pasted invisible characters", "mestre\u200b\n\u00a0invert/existence\n\u001a"],
])("reads %s", (_, content) => {
  expect(read(content)).toEqual(["mestre", "invert/existence"]);
});

test("an empty file lists nothing", () => {
  expect(read("")).toEqual([]);
});

test.each([
  ["version 2\nmestre", /Line 1 .*version 1 only/],
  ["mestre\nmoment", /Line 2 is "moment"\. The ops are/],
  ["mestre, invert", /one op or op\/property on each line/],
  ["#".repeat(2 ** 21), /limit of 1 MiB/],
])("refusal %#", (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});
