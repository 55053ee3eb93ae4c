import { Decimal } from "decimal.js";
import { expect } from "vitest";
import { InputError } from "../../src/index.js";

/** What to ask of the oracles: their last digit is then far below the rounding of a double. */
export const digits = 30;
export const TWELVE_DIGITS = 5e-13;
/** A ball of relative radius 8u, rounded to a double. */
export const FIFTEEN_DIGITS = 5 * Number.EPSILON;

const Wide = Decimal.clone({ precision: 40 });
const distance = (actual: number, truth: string) => new Wide(actual.toPrecision(40)).minus(truth).abs();

/** Every entry is within its share of the truth, or of `scale`. Among subnormals a unit more is allowed. */
export function expectNear(actual: number[], truth: string[], share: number, scale?: number) {
  expect(actual).toHaveLength(truth.length);
  for (const [i, text] of truth.entries()) {
    const allowed = new Wide(scale ?? text)
      .abs()
      .times(share)
      .plus(text === "0" ? 0 : Number.MIN_VALUE);
    if (!distance(actual[i], text).lte(allowed)) expect.fail(`entry ${i} is ${actual[i]}, not ${text}`);
  }
}

/** Every entry is within its own error bound, and that bound promises 12 digits. */
export function expectEnclosed(actual: number[], bounds: number[], truth: string[]) {
  expect(actual).toHaveLength(truth.length);
  for (const [i, text] of truth.entries()) {
    const promised = bounds[i] <= TWELVE_DIGITS * Math.abs(actual[i]) + 4 * Number.MIN_VALUE;
    if (!(promised && distance(actual[i], text).lte(bounds[i]))) {
      expect.fail(`entry ${i} is ${actual[i]} ± ${bounds[i]}, not ${text}`);
    }
  }
}

export const fitsFloat64 = (text: string) =>
  text === "0" || (Number(text) !== 0 && Number.isFinite(Number(text)));

export function expectOutOfRange(call: () => unknown) {
  expect(call).toThrow(InputError);
  expect(call).toThrow(/outside the range of float64/);
}

/** An inversion has the exact route's case, and whatever numbers it gives are enclosed. */
export function expectSameOutcome(call, truth) {
  const exact = truth.realSolution ?? truth;
  const names = ["values", "weights"].filter((name) => name in exact);
  const texts = names.flatMap((name) => exact[name]);
  if (truth.status === "ok" && !texts.every(fitsFloat64)) return expectOutOfRange(call);
  const result = call();
  expect([result.status, result.case]).toEqual([truth.status, truth.case]);
  if (truth.status !== "ok") expect(result).not.toHaveProperty("values");
  if (!texts.every((text) => Number.isFinite(Number(text))))
    return expect(result).not.toHaveProperty("realSolution");
  for (const name of names) {
    expectEnclosed((result.realSolution ?? result)[name], result.errorBound[name], exact[name]);
    expect(Number.isFinite(result.condition)).toBe(true);
  }
}
