import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import Decimal from "decimal.js";
import { expect, test } from "vitest";
import { standardVectors } from "../../../cli/vectors/vector-sets.js";
import { formatVectors, readVectors } from "../../../cli/vectors/vector-text.js";
import { opNames } from "../../../properties/ops/shapes.js";
import { flags } from "../../../properties/vectors/flags.js";
import { solveRequests } from "../../../properties/vectors/solve-requests.js";
import { eigenoracle, root, scratchFile, scratchFolder } from "../../command.js";
import { some } from "../../effort.js";
import { knownAnswers } from "../../known-answers.js";
import { vectorsSchema } from "../schemas.js";

const standardPath = join(root, "vectors/standard.json");
const standardText = readFileSync(standardPath, "utf8");
const standard = standardVectors();

test("the stored schema is the generated one (vitest --update renews it)", async () => {
  await expect(vectorsSchema()).toMatchFileSnapshot(join(root, "schemas/vectors.schema.json"));
});

test("the standard set has today's answers, tolerances and notes (vitest --update renews it)", async () => {
  const requests = standard.vectors.map(({ request }) => request);
  await expect(formatVectors(solveRequests(requests, standard.settings))).toMatchFileSnapshot(standardPath);
});

test("the standard set has every op, and a note for every flag that a vector can have", () => {
  expect([...new Set(standard.vectors.map(({ request }) => request.op))]).toEqual(opNames);
  const used = new Set(standard.vectors.flatMap((vector) => vector.flags));
  expect(used).toEqual(new Set(Object.keys(flags).filter((flag) => flag !== "singular")));
  expect(new Set(Object.keys(standard.notes))).toEqual(used);
});

test("a vector's answer matches the known answer to 48 digits", () => {
  const compared = knownAnswers.flatMap(
    ({ request: { id: _, ...request }, answer: { id, status, ...fields } }) =>
      solveRequests([request], standard.settings).vectors.flatMap(({ answer }) =>
        Object.entries(fields).flatMap(([name, expected]) =>
          expected
            .flat()
            .map(
              (value, i) => +new Decimal(answer[name].flat()[i]).minus(value).abs() / (Math.abs(value) || 1),
            ),
        ),
      ),
  );
  expect(compared.length).toBeGreaterThan(30);
  expect(Math.max(...compared)).toBeLessThan(1e-48);
});

test("the command writes the standard set, which fits the schema", () => {
  const { status, stdout } = eigenoracle(["vectors"]);
  expect([status, stdout === standardText]).toEqual([0, true]);
  const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(vectorsSchema()));
  const file = JSON.parse(stdout);
  expect(validate(file), JSON.stringify(validate.errors)).toBe(true);
  expect(validate({ ...file, vectors: [{ ...file.vectors[0], request: { op: "invert" } }] })).toBe(false);
});

test("a drawn set follows its flags, and a few vectors reach the corners", () => {
  const draw = (...flags) =>
    JSON.parse(eigenoracle(["vectors", "--ops", "moments", "--count", "12", ...flags]).stdout);
  const [double, single] = [draw("--seed", "2"), draw("--precision", "float32", "--profile", "quick")];
  expect(double.vectors).toHaveLength(12);
  expect(double.vectors.flatMap((vector) => vector.flags)).toEqual(
    expect.arrayContaining([
      "wide",
      "square",
      "ties",
      "high-order",
      "small-scale",
      "large-scale",
      "large-dimension",
    ]),
  );
  const standardIds = standard.vectors.map(({ id }) => id);
  expect(double.vectors.filter(({ id }) => !standardIds.includes(id))).not.toEqual([]);
  expect(single.vectors[0].id).toBe(double.vectors[0].id);
  const ratio = single.vectors[0].tolerance.moments[1] / double.vectors[0].tolerance.moments[1];
  expect(ratio).toBeGreaterThan(2 ** 20);
});

test.each(
  some([
    [["--ops", "moment"], /unknown op/],
    [["--count", "0"], /whole number/],
    [["--output", "same", "--requests", "same"], /would overwrite/],
    [["--ops", "invert", "--precision", "1", "--profile", "quick"], /no case of invert can be decided/],
  ]),
)("vectors %j is refused", (flags, cause) => {
  const { status, stdout, stderr } = eigenoracle(["vectors", ...flags], { cwd: scratchFolder() });
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(cause)]);
});

const [first] = standard.vectors;
test.each([
  [{ version: 2 }, /version 1 only/],
  [{ format: "eigenoracle-result" }, /not a file that/],
  [{ vectors: [first, first] }, /Two vectors have the id/],
  [
    { vectors: [{ ...first, request: { op: "invert", moments: ["1", 2] } }] },
    /vectors\[0\]\.request: expected numbers/,
  ],
])("a damaged vectors file is refused: %#", (change, cause) => {
  const path = scratchFile(JSON.stringify({ ...standard, ...change }));
  expect(() => readVectors(path)).toThrow(cause);
});
