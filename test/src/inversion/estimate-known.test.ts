import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { estimateKnown } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { digits, expectSameOutcome } from "../agreement.js";
import { spectra } from "../arbitraries.js";

function expectExactOutcome(request) {
  const truth = oracle.estimateKnown({ ...request, digits });
  if (truth.status !== "undecidable") expectSameOutcome(() => estimateKnown(request), truth);
  return truth.case;
}

test("the ordered solution is found exactly when there is one, within a bound of 12 digits", () => {
  const seen = new Set();
  fc.assert(
    fc.property(spectra(8), (request) => {
      seen.add(expectExactOutcome(request));
    }),
    runs(150),
  );
  expect([...seen]).toEqual(expect.arrayContaining(["admissible", "inadmissible", "no-ordered-solution"]));
});

test("small integers, which land exactly on borders, give the exact case", () => {
  const requests = fc
    .constantFrom([1, 2], [2, 1], [1, 3], [1, 1, 2], [1, 2, 1], [2, 1, 1], [1, 1, 1, 2], [1, 2, 1, 2])
    .chain((multiplicities) => {
      const size = multiplicities.reduce((a, b) => a + b);
      return fc
        .tuple(fc.array(fc.nat(3), { minLength: size, maxLength: size }), fc.nat(5))
        .map(([eigenvalues, spare]) => ({ eigenvalues, samples: size + spare, multiplicities }));
    });
  fc.assert(
    fc.property(requests, (request) => {
      expectExactOutcome(request);
    }),
    runs(300),
  );
});

test("values that tie exactly are a solution", () => {
  expect(estimateKnown({ eigenvalues: [0, 0, 2, 2], samples: 4, multiplicities: [1, 3] })).toMatchObject({
    status: "ok",
    values: [1, 1],
  });
});
