import fc from "fast-check";
import { expect, test } from "vitest";
import { absolute } from "../../../oracles/arithmetic/integer.js";
import {
  add,
  compare,
  divide,
  dyadic,
  multiply,
  rational,
  subtract,
} from "../../../oracles/arithmetic/rational.js";
import { readNumber } from "../../../oracles/input/number.js";
import { DoubleDouble, doubleDouble } from "../../../src/arithmetic/double-double.js";
import { multiprecision } from "../../../src/arithmetic/multiprecision.js";
import { unlessUndecided, withRisingPrecision } from "../../../src/arithmetic/rising-precision.js";
import { InputError } from "../../../src/index.js";
import { powerOfTen, runs } from "../arbitraries.js";

const exactly = (x: number) => readNumber(x, "x");
const operations = { plus: add, minus: subtract, times: multiply, over: divide };

function holds(ball, truth) {
  const [centre, radius] =
    ball instanceof DoubleDouble
      ? [add(exactly(ball.high), exactly(ball.low)), exactly(ball.radius)]
      : [dyadic(ball.centre, ball.exponent), dyadic(ball.radius, ball.exponent)];
  const { numerator, denominator } = subtract(truth, centre);
  return compare(rational(absolute(numerator), denominator), radius) <= 0;
}

test.for([doubleDouble, multiprecision(40), multiprecision(256)])(
  "a chain of operations in $bits bits encloses its exact result",
  ({ of }) => {
    const starts = fc.array(fc.oneof(powerOfTen(-1, 1), powerOfTen(-30, 30)), { minLength: 3, maxLength: 3 });
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(operations)), fc.nat()), {
      minLength: 7,
      maxLength: 7,
    });
    fc.assert(
      fc.property(starts, steps, (numbers, chain) => {
        const balls = numbers.map((x) => of(x));
        const truths = numbers.map(exactly);
        for (const [name, pick] of chain) {
          const i = pick % balls.length;
          const ball = unlessUndecided(() => balls.at(-1)[name](balls[i]));
          if (!ball || Number.isNaN(ball.radius) || ball.radius === Infinity) return;
          balls.push(ball);
          truths.push(operations[name](truths.at(-1), truths[i]));
          expect(holds(ball, truths.at(-1))).toBe(true);
        }
      }),
      runs(500),
    );
    expect(holds(of(1).over(of(3)).midpoint(), rational(1, 3))).toBe(false);
  },
);

test("precision rises until a tiny difference shows, and gives up at its limit", () => {
  const attempt = ({ of, bits }) => of(1).over(of(1).plus(of(1, -600)).minus(of(1))) && bits;
  expect(withRisingPrecision(attempt)).toBe(1024);
  expect(() => withRisingPrecision(attempt, 256)).toThrow(InputError);
});
