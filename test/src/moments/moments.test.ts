import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { moments } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { digits, expectEnclosed, expectOutOfRange, fitsFloat64 } from "../agreement.js";
import { spectra } from "../arbitraries.js";

function expectExactMoments(request) {
  const truth = oracle.moments({ ...request, digits }).moments;
  if (!truth.every(fitsFloat64)) return expectOutOfRange(() => moments(request));
  const result = moments(request);
  expectEnclosed(result.moments, result.errorBound.moments, truth);
}

test("every moment is within its bound, or is refused as out of range", () => {
  const requests = fc.tuple(fc.oneof(spectra(8, 18), spectra(8)), fc.integer({ min: 1, max: 16 }));
  fc.assert(
    fc.property(requests, ([spectrum, order]) => expectExactMoments({ ...spectrum, order })),
    runs(300),
  );
});

test("high orders and spectra of several blocks keep their digits", () => {
  const eigenvalues = Array.from({ length: 2500 }, (_, i) => 1 + Math.sin(i) ** 2);
  expectExactMoments({ eigenvalues, samples: 3000, order: 9 });
  expectExactMoments({ eigenvalues: eigenvalues.slice(0, 5), samples: 6, order: 60 });
});

test("a moment that cancels exactly is exactly zero", () => {
  expect(moments({ eigenvalues: [0, 0, 2, 4], samples: 2, order: 3 }).moments[3]).toBe(0);
});
