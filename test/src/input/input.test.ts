import { expect, test } from "vitest";
import * as library from "../../../src/index.js";

const ops = { ...library };
const spectrum = { eigenvalues: [0, 0.5, 1, 1, 4, 6], samples: 60 };
const model = { values: [1, 4], weights: [0.25, 0.75], ratio: 0.125 };
const requests = {
  moments: { ...spectrum, order: 3 },
  invert: { moments: [1, 2, 5, 14] },
  estimate: { ...spectrum, distinct: 2 },
  estimateEqual: { ...spectrum, distinct: 2 },
  estimateKnown: { ...spectrum, multiplicities: [4, 2] },
  mestre: { ...spectrum, multiplicities: [4, 2] },
  momentCovariance: { ...model, order: 2 },
  covariance: model,
  knownCovariance: model,
  mestreCovariance: model,
  density: { ...model, points: [1, 4] },
  support: model,
  stieltjes: { ...model, points: [{ re: 1, im: 1 }] },
  uncertainty: { estimator: "estimate", values: [1, 4], weights: [0.25, 0.75], dimension: 8, samples: 64 },
};
const everyOp = Object.entries(requests);

test.for(everyOp)(
  "%s takes typed arrays and eigenvalues in any order, and changes neither",
  ([op, request]) => {
    const expected = ops[op](request);
    expect(expected.status).toBe("ok");
    for (const convert of [
      (list) => Float64Array.from(list),
      (list) => Float32Array.from(list),
      Object.freeze,
    ]) {
      const other = structuredClone(request);
      other.eigenvalues?.reverse();
      for (const [name, list] of Object.entries(other))
        if (typeof list[0] === "number") other[name] = convert(list);
      const before = structuredClone(other);
      expect(ops[op](other)).toEqual(expected);
      expect(other).toEqual(before);
    }
  },
);

test.for(everyOp)("%s names each field that is missing or of the wrong kind", ([op, request]) => {
  for (const wrong of [undefined, null, 3, [1, 2]]) expect(() => ops[op](wrong)).toThrow(library.InputError);
  for (const name of Object.keys(request)) {
    const entries = [Number.NaN, Infinity, "1", null, undefined, 1n].map((entry) => [entry, 1]);
    for (const wrong of [undefined, null, "12", Number.NaN, -1, 0, Infinity, {}, [], ...entries]) {
      const call = () => ops[op]({ ...request, [name]: wrong });
      expect(call).toThrow(library.InputError);
      expect(call).toThrow(name);
    }
  }
});

test.for([
  ["estimate", { eigenvalues: [1, -1e-17] }, /eigenvalues\[1\] is negative \(-1e-17\).*set it to 0/],
  ["estimate", { samples: 4 }, /5 eigenvalues are non-zero, but 4 samples/],
  ["estimate", { distinct: 1.5 }, /distinct must be a positive integer, got 1.5/],
  ["estimate", { distinct: 17 }, /distinct is limited to 16/],
  ["moments", { order: 129 }, /order is limited to 128/],
  ["moments", { eigenvalues: [1e200] }, /moment of order 2 is outside the range of float64/],
  ["invert", { moments: [1, 2, 5] }, /even number of entries/],
  ["mestre", { multiplicities: [4, 3] }, /must sum to the number of eigenvalues, 6, not 7/],
  ["estimateKnown", { multiplicities: [6, 0] }, /multiplicities\[1\] must be a positive integer/],
  ["support", { values: [4, 1] }, /distinct and ascend, but 1 follows 4/],
  ["support", { weights: [1] }, /2 values but 1 weights/],
  ["support", { weights: [1, 3] }, /weights must sum to 1, not 4/],
  ["support", { values: [1, 1e101] }, /limited to 1e\+100 times the smallest/],
  ["density", { ratio: 1e-40 }, /ratio·weights\[0\] must lie within a factor 1e\+30 of 1/],
  ["density", { points: [1, 0] }, /points\[1\] must be a positive finite number/],
  ["stieltjes", { points: [{ re: 0, im: 0 }] }, /points\[0\] must be non-zero/],
  ["covariance", { field: "quaternion" }, /field must be "complex" or "real"/],
  ["uncertainty", { level: 95 }, /level must lie strictly between 0 and 1, got 95/],
])("%s refuses %j", ([op, change, message]) => {
  const call = () => ops[op]({ ...requests[op], ...change });
  expect(call).toThrow(library.InputError);
  expect(call).toThrow(message);
});

test.for([4095, 4096, 8192])("a long list is checked throughout: entry %i", (index) => {
  const eigenvalues = new Float64Array(8193).fill(1).with(index, -1);
  expect(() => library.moments({ eigenvalues, samples: 10_000, order: 1 })).toThrow(`[${index}] is negative`);
});
