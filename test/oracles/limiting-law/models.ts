import { Decimal } from "decimal.js";
import fc from "fast-check";

/** Far more digits than any test here asks of an oracle. */
export const Wide = Decimal.clone({ precision: 200 });

/** The text that an oracle must give for x. */
export const rounded = (x, digits) =>
  new Wide(x).toSignificantDigits(digits, Decimal.ROUND_HALF_EVEN).toString();

export const figure1 = { values: [1, 3, 10], weights: ["1/3", "1/3", "1/3"], ratio: "0.1" };
export const figure2 = { values: [1, 3, 5], weights: ["1/3", "1/3", "1/3"], ratio: "3/8" };

/** At ratio 1/9 its two clusters meet in the one point z(4/3). */
export const touching = { values: [1, 2], weights: ["1/3", "2/3"] };

/** Models as exact decimal strings, at scales out to 1e±280, with c below, at and above 1. */
export function models({ mostValues = 4, steps = ["1.001", "1.1", "2", "3.7", "25", "1e6"], ratios } = {}) {
  const part = fc.record({ step: fc.constantFrom(...steps), share: fc.integer({ min: 1, max: 24 }) });
  return fc
    .record({
      parts: fc.array(part, { minLength: 1, maxLength: mostValues, size: "max" }),
      exponent: fc.constantFrom(0, -280, 280, 7),
      ratio: fc.constantFrom(...(ratios ?? ["1e-9", "0.003", "0.1", "0.375", "0.999999", "1", "1.25", "40"])),
    })
    .map(({ parts, exponent, ratio }) => {
      const product = (i) => parts.slice(0, i + 1).reduce((x, { step }) => x.times(step), new Wide(1));
      const others = parts.slice(1).map(({ share }) => new Wide(share).dividedBy(100));
      return {
        values: parts.map((_, i) => product(i).times(`1e${exponent}`).toString()),
        weights: [others.reduce((rest, weight) => rest.minus(weight), new Wide(1)), ...others].map(String),
        ratio,
      };
    });
}
