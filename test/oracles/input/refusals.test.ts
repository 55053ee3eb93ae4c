import { expect, test } from "vitest";
import * as library from "../../../oracles/index.js";

const oracles = { ...library };
const valid = {
  eigenvalues: [1, 2, 3],
  samples: 60,
  order: 2,
  distinct: 2,
  multiplicities: [1, 2],
  moments: [1, 2, 5, 14],
};
const upTo = (length) => Array.from({ length }, (_, i) => i + 1);

test.each(
  [
    ["moments", { eigenvalues: undefined }, /eigenvalues must be an array/],
    ["moments", { eigenvalues: [] }, /eigenvalues must not be empty/],
    ["moments", { eigenvalues: [1, Number.NaN] }, /eigenvalues\[1\] must be a finite number/],
    ["moments", { eigenvalues: [1, null] }, /eigenvalues\[1\] must be a finite number/],
    ["moments", { eigenvalues: [1, -1e-17] }, /eigenvalues\[1\] must not be negative/],
    ["moments", { eigenvalues: ["1,5"] }, /must spell a decimal or a fraction/],
    ["moments", { eigenvalues: ["0x10"] }, /must spell a decimal or a fraction/],
    ["moments", { eigenvalues: [""] }, /must spell a decimal or a fraction/],
    ["moments", { eigenvalues: ["1/0"] }, /zero denominator/],
    ["moments", { eigenvalues: ["1e999999999"] }, /exponent beyond the limit/],
    ["moments", { eigenvalues: ["1".repeat(10_001)] }, /the limit is 10000/],
    ["moments", { eigenvalues: upTo(9999).map((n) => `1/${10 ** 15 + n}`) }, /common denominator/],
    ["moments", { samples: 2 }, /3 eigenvalues are non-zero, but 2 samples/],
    ["moments", { samples: 6.5 }, /samples must be a positive whole number/],
    ["moments", { order: 101 }, /order is 101; the limit is 100/],
    ["moments", { eigenvalues: [1e-300, 1e300], order: 100 }, /narrow the range/],
    ["moments", { digits: 0 }, /digits must be a positive whole number/],
    ["moments", { digits: 1001 }, /digits is 1001; the limit is 1000/],
    ["moments", { route: "decimal" }, /route must be one of exact, residues, quadrature/],
    [
      "moments",
      { eigenvalues: upTo(5001), samples: 9999, route: "residues" },
      /limit for this route is 5000/,
    ],
    ["invert", { moments: [1, 2, 5] }, /even number/],
    ["invert", { moments: upTo(50) }, /the limit is 48/],
    ["estimate", { distinct: 25 }, /distinct is 25; the limit is 24/],
    ["estimate", { eigenvalues: [1e-300, 1e300], distinct: 24 }, /narrow the range/],
    ["estimateEqual", { distinct: "2" }, /distinct must be a positive whole number/],
    ["estimateKnown", { multiplicities: [1, 1] }, /sum to 2, but there are 3/],
    [
      "estimateKnown",
      { eigenvalues: upTo(25), samples: 50, multiplicities: upTo(25).fill(1) },
      /limit is 24/,
    ],
    ["mestre", { multiplicities: [3, 0] }, /multiplicities\[1\] must be a positive whole number/],
    [
      "mestre",
      { eigenvalues: upTo(5001), samples: 9999, multiplicities: [5001] },
      /limit for this route is 5000/,
    ],
  ].map(([op, change, message]) => [op, message, change]),
)("%s refuses with %s", (op, message, change) => {
  const call = () => oracles[op]({ ...valid, ...change });
  expect(call).toThrow(oracles.InputError);
  expect(call).toThrow(message);
});

test.each(["moments", "invert", "estimate", "estimateEqual", "estimateKnown", "mestre"])(
  "%s refuses a request that is no object",
  (op) => {
    expect(oracles[op](valid).status).toBe("ok");
    expect(() => oracles[op](null)).toThrow(/must be an object/);
  },
);
