import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as library from "../../../oracles/index.js";
import { opNames } from "../../../properties/ops/shapes.js";
import { root } from "../../command.js";
import { some } from "../../effort.js";
import { seed } from "../../seed.js";
import { models } from "../limiting-law/models.js";
import { clusteredSpectra } from "../requests.js";
import { complaints, python } from "./checker.js";
import { requests } from "./requests.js";
import { certificateSchema } from "./schema.js";

const { certify, InputError } = library;
const oracles = { ...library };

function expectAllToHold(certificates) {
  const faults = complaints(certificates).flatMap((fault, i) =>
    fault ? [[certificates[i].request, fault]] : [],
  );
  expect(faults).toEqual([]);
}

test.skipIf(!python)("the checker accepts the standard vectors", () => {
  const { vectors } = JSON.parse(readFileSync(join(root, "vectors/standard.json"), "utf8"));
  // Checking Mestre's covariance takes time quadratic in the digits.
  const digitsFor = (op) => (op === "mestreCovariance" ? 3 : 17);
  expectAllToHold(some(vectors).map(({ request }) => certify({ ...request, digits: digitsFor(request.op) })));
});

test.skipIf(!python)("and every op and case, at few digits and many", () => {
  const all = Object.values(requests);
  expect(new Set(all.map(({ op }) => op))).toEqual(new Set(opNames));
  expectAllToHold([
    ...[1, 2, 60].flatMap((digits) => all.map((request) => certify({ ...request, digits }))),
    ...["admissible", "mestre", "density at an edge"].map((name) =>
      certify({ ...requests[name], digits: 1000 }),
    ),
  ]);
});

test.skipIf(!python)("and requests with ties, zeros and extreme magnitudes", () => {
  const digits = fc.integer({ min: 1, max: 20 });
  const draw = (arbitrary, numRuns) => fc.sample(fc.tuple(arbitrary, digits), { numRuns, seed });
  const ofSpectra = draw(clusteredSpectra, 8).flatMap(([spectrum, digits]) =>
    ["estimate", "estimateEqual", "mestre"].map((op) => certify({ op, ...spectrum, distinct: 2, digits })),
  );
  const ofModels = draw(models({ mostValues: 3 }), 6).flatMap(([model, digits]) =>
    ["support", "density"].map((op) => certify({ op, ...model, points: model.values, digits })),
  );
  expectAllToHold([...ofSpectra, ...ofModels]);
});

test("a certificate holds the request and the oracle's answer, and fits the schema", async () => {
  const schema = certificateSchema();
  await expect(schema).toMatchFileSnapshot(join(root, "schemas/certificate.schema.json"));
  const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(schema));
  for (const request of Object.values(requests)) {
    const certificate = certify({ ...request, digits: 9 });
    expect(certificate.request).toEqual(request);
    const { smallerFit, ...answer } = oracles[request.op]({ ...request, digits: 9 });
    expect(certificate.answer).toEqual(answer);
    expect(validate(certificate), JSON.stringify(validate.errors)).toBe(true);
    expect(validate({ ...certificate, evidence: { brackets: [["1"]] } })).toBe(false);
  }
});

test("a typed array becomes a list, and a request that no certificate covers is refused", () => {
  const { request } = certify({ ...requests.estimate, eigenvalues: Float64Array.of(1, 2), route: "decimal" });
  expect(request).toEqual({ ...requests.estimate, eigenvalues: [1, 2] });
  expect(() => certify({ op: "stieltjes" })).toThrow(/op must be one of moments, .*got "stieltjes"/);
  expect(() => certify({ op: "toString" })).toThrow(InputError);
  expect(() => certify({ ...requests.V, kurtosis: 1 })).toThrow("Gaussian data only");
  expect(() => certify({ op: "invert", moments: [1] })).toThrow("even number");
});
