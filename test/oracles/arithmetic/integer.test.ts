import fc from "fast-check";
import { expect, test } from "vitest";
import { bitLength, floorSquareRoot } from "../../../oracles/arithmetic/integer.js";

/** Numbers at and around powers of two, on both sides of the largest double. */
const numbers = fc
  .tuple(fc.bigInt(0n, 1100n), fc.oneof(fc.bigInt(-1n, 1n), fc.bigInt(0n, 2n ** 90n)))
  .map(([bits, offset]) => 2n ** bits + offset)
  .filter((x) => x > 0n);

test("bitLength counts binary digits", () => {
  const property = fc.property(numbers, (x) => {
    expect([bitLength(x), bitLength(-x)]).toEqual(new Array(2).fill(x.toString(2).length));
  });
  fc.assert(property, { numRuns: 1000 });
});

test("floorSquareRoot rounds down", () => {
  const property = fc.property(numbers, (x) => {
    const root = floorSquareRoot(x);
    return root * root <= x && x < (root + 1n) ** 2n;
  });
  fc.assert(property, { numRuns: 500 });
});
