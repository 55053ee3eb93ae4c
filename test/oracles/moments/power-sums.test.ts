import fc from "fast-check";
import { expect, test } from "vitest";
import { powerSums } from "../../../oracles/moments/power-sums.js";

/** Whole doubles of any length up to 80 bits, many of them all ones, which carry the most. */
const wholeDoubles = fc
  .tuple(
    fc.oneof(
      fc.bigInt(1n, 2n ** 53n),
      fc.bigInt(1n, 53n).map((bits) => 2n ** bits - 1n),
    ),
    fc.bigInt(0n, 27n),
  )
  .map(([mantissa, exponent]) => Number(mantissa << exponent));

test("power sums of doubles are exact", () => {
  const lists = fc
    .array(wholeDoubles, { minLength: 1, maxLength: 40 })
    .map((list) => list.sort((a, b) => a - b));
  const property = fc.property(lists, fc.integer({ min: 1, max: 14 }), (numbers, order) => {
    const expected = Array.from({ length: order }, (_, k) =>
      numbers.reduce((sum, x) => sum + BigInt(x) ** BigInt(k + 1), 0n),
    );
    expect(powerSums(Float64Array.from(numbers), order).slice(1)).toEqual(expected);
  });
  fc.assert(property, {
    numRuns: 1000,
    examples: [
      [new Array(3000).fill((2 ** 53 - 1) * 2 ** 22), 12],
      [[1], 12],
    ],
  });
});
