import { Decimal } from "decimal.js";
import { expect, test } from "vitest";
import { riseUntilAgreed } from "../../../oracles/arithmetic/rise-until-agreed.js";

test("does not take a term that two precisions both absorb for zero", () => {
  const cancelling = (Context) => [{ value: Context.add(1, "3e-200").minus(1), magnitude: new Context(1) }];
  expect(riseUntilAgreed(10, cancelling)).toEqual(["3e-200"]);
});

test("gives up with a message when no two precisions agree", () => {
  const restless = (Context) => [new Context(Context.precision)];
  expect(() => riseUntilAgreed(10, restless, { limit: 500 })).toThrow(/limit of 500 working digits/);
});

test("neither reads nor changes decimal.js's global settings", () => {
  Decimal.set({ precision: 3, rounding: Decimal.ROUND_DOWN, toExpNeg: 0 });
  try {
    expect(riseUntilAgreed(8, (Context) => [Context.div(2, 3)])).toEqual(["0.66666667"]);
    expect(Decimal.precision).toBe(3);
  } finally {
    Decimal.set({ defaults: true });
  }
});
