import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { printEnclosure, printRational } from "../../../oracles/arithmetic/print.js";
import { rational } from "../../../oracles/arithmetic/rational.js";
import { readNumber } from "../../../oracles/input/number.js";

const enclosure = (low, high, digits) =>
  printEnclosure(readNumber(low, "low"), readNumber(high, "high"), digits);

test("a fraction prints as decimal.js rounds it", () => {
  const size = fc.oneof(fc.bigInt(1n, 2000n), fc.bigInt(1n, 10n ** 40n));
  const property = fc.property(
    size,
    size,
    fc.boolean(),
    fc.integer({ min: 1, max: 30 }),
    (a, b, negative, digits) => {
      const top = negative ? -a : a;
      const Context = Decimal.clone({ precision: digits, rounding: Decimal.ROUND_HALF_EVEN });
      expect(printRational(rational(top, b), digits)).toBe(Context.div(String(top), String(b)).toString());
    },
  );
  fc.assert(property, {
    numRuns: 1000,
    examples: [
      [25n, 10n, false, 1],
      [995n, 1n, true, 2],
    ],
  });
});

test("an enclosure prints only the digits that all its points share", () => {
  expect(enclosure("1.231", "1.234", 3)).toBe("1.23");
  expect(enclosure("-1.234", "-1.231", 3)).toBe("-1.23");
  expect(enclosure("0.9996", "1.0004", 3)).toBe("1");
  expect(enclosure("1.234", "1.236", 3)).toBeUndefined();
  expect(enclosure("1.23", "12.3", 3)).toBeUndefined();
  expect(enclosure("-1e-900", "1e-900", 1)).toBeUndefined();
  expect(enclosure(0, "1e-900", 1)).toBeUndefined();
  expect(enclosure(0, 0, 1)).toBe("0");
});

test("a very narrow enclosure of a tie rounds to even", () => {
  expect(enclosure(`2.4${"9".repeat(40)}`, `2.5${"0".repeat(40)}1`, 1)).toBe("2");
  expect(enclosure(`3.4${"9".repeat(40)}`, `3.5${"0".repeat(40)}1`, 1)).toBe("4");
  expect(enclosure(`2.4${"9".repeat(20)}`, `2.5${"0".repeat(20)}1`, 1)).toBeUndefined();
});
