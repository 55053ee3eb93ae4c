import fc from "fast-check";
import { expect, test } from "vitest";
import { fromDouble, nearestDouble } from "../../../oracles/arithmetic/double.js";
import { readNumber } from "../../../oracles/input/number.js";

test("every finite double comes back from its exact value", () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(doubles, (x) => nearestDouble(fromDouble(x)) === x),
    { numRuns: 2000 },
  );
});

test("a decimal rounds to the double that JavaScript parses", () => {
  const texts = fc
    .tuple(fc.bigInt(1n, 10n ** 19n), fc.integer({ min: -345, max: 310 }))
    .map(([m, e]) => `${m}e${e}`);
  const property = fc.property(texts, (text) => {
    expect(nearestDouble(readNumber(text, "text"))).toBe(Number(text));
  });
  fc.assert(property, { numRuns: 2000, examples: [["9007199254740993"], ["9007199254740995"]] });
});
