import { expect, test } from "vitest";
import { readAnswers } from "../../../cli/vectors/read-answers.js";
import { scratchFile } from "../../command.js";

const read = (content) => readAnswers(scratchFile(content));

const answers = [
  { id: "a", status: "ok", values: [1, "0.1"] },
  { id: "b", status: "no-solution" },
];
const [first, second] = answers.map((answer) => JSON.stringify(answer));
const header = { format: "eigenoracle-answers", version: 1 };

test.each([
  ["lines", `${first}\n${second}\n`],
  ["lines under a header", `${JSON.stringify(header)}\n${first}\n\n${second}`],
  ["joined files from Windows", `\ufeff${first}\r\n\ufeff${second}\r\n\u001a`],
  ["PowerShell's redirection", Buffer.from(`\ufeff${first}\r\n${second}\r\n`, "utf16le")],
  ["a list", JSON.stringify(answers, null, 2)],
  ["a versioned object", JSON.stringify({ ...header, answers }, null, 2)],
  ["boxed scalars", JSON.stringify({ format: [header.format], version: [1], answers })],
])("reads %s", (_, content) => {
  expect([...read(content)]).toEqual(answers.map((answer) => [answer.id, answer]));
});

test("NaN is a wrong answer, not an unreadable file", () => {
  expect(read('{"id": ["a"], "values": [NaN]}').get("a").values).toEqual([NaN]);
});

test.each([
  [`${first}\n${second.slice(0, 12)}`, /Line 2 is not valid JSON/],
  [JSON.stringify(answers, null, 2).slice(0, -1), /cut short/],
  [`${first}\n${first}`, /Line 2 is a second answer to a\./],
  [`[${first}, {"status": "ok"}]`, /Item 2 of the list has no id/],
  [`${first}\n3`, /Line 2 is no answer/],
  [JSON.stringify({ ...header, version: 2, answers }), /version 1 only/],
  ['{"format": "eigenoracle-vectors", "version": 1}', /Its format is "eigenoracle-vectors"/],
  ['{"answers": {}}', /not a list/],
  [Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), /not text/],
])("refusal %#", (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});
