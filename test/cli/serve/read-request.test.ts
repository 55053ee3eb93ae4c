import fc from "fast-check";
import { expect, test } from "vitest";
import { readRequest } from "../../../cli/serve/read-request.js";
import { shapes } from "../../../properties/ops/shapes.js";
import { anyLine } from "./lines.js";

const read = (text) => readRequest({ text, end: "newline" });

function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

test("any line is a question exactly if it has an op's shape, and its id comes back", () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(anyLine, (text) => {
      const { id, question, refusal } = read(text);
      const request = parse(text);
      const isOp = typeof request?.op === "string" && Object.hasOwn(shapes, request.op);
      const fields = isOp ? shapes[request.op].request.safeParse(request).data : undefined;
      expect(question).toEqual(fields && { op: request.op, fields });
      if (!question)
        expect(refusal.status).toBe(typeof request?.op === "string" && !isOp ? "unsupported" : "error");
      const echoed = JSON.stringify(JSON.parse(id));
      if (request?.id !== undefined) expect(echoed).toBe(JSON.stringify(request.id));
      outcomes.add(refusal?.status);
    }),
    { numRuns: 3000 },
  );
  expect(outcomes).toEqual(new Set([undefined, "error", "unsupported"]));
});

test.each([
  ['{"id": 12345678901234567891, "op": "x"}', "12345678901234567891"],
  ['{"meta": {"id": 1}, "id": 2}', "2"],
  ['{"id": "a-1", "op": "invert", "moments": [1, ', '"a-1"'],
  ['{"op": "invert", "moments": [1, 2]}', "null"],
])("the id of %s is %s", (text, id) => {
  expect(read(text).id).toBe(id);
});

test("a message names the field at fault", () => {
  expect(read('{"op": "invert", "moments": [1, null]}').refusal.message).toMatch(
    /^moments\[1\]: expected a number/,
  );
  expect(read('{"op": "moments", "eigenvalues": [1], "order": 1}').refusal.message).toBe(
    "samples is missing",
  );
});
