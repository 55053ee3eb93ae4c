import { printRational } from "../arithmetic/print.js";
import { multiply, type Rational, rational } from "../arithmetic/rational.js";
import { riseUntilProved } from "../arithmetic/rise-until-proved.js";
import { readIntegerModel } from "../input/integer-model.js";
import type { ModelOptions } from "../input/model.js";
import { type DigitsOptions, type Provenance, readDigits } from "../input/options.js";
import { encloseClusters } from "./edges.js";

export interface SupportOptions extends ModelOptions, DigitsOptions {}

export interface SupportResult extends Provenance<"enclosure"> {
  status: "ok";
  /** Ascending [low, high] pairs, without the atom at zero. Clusters that touch form one interval. */
  intervals: [string, string][];
  /** The mass at zero: 1 − 1/c if c > 1, else 0. */
  atom: string;
  /** Whether there are L intervals, which is the paper's separability condition. It is decided exactly. */
  separable: boolean;
}

/** The support of the limiting law of the sample eigenvalues, with proved digits. */
export function support(options: SupportOptions): SupportResult {
  const digits = readDigits(options);
  const model = readIntegerModel(options);
  const between = (low: Rational, high: Rational) => ({
    low: multiply(low, model.unit),
    high: multiply(high, model.unit),
  });
  const texts = riseUntilProved(digits, (bits) =>
    encloseClusters(model, bits).flatMap(({ low, high }) => [
      between(low.outer, low.inner),
      between(high.inner, high.outer),
    ]),
  );
  const { numerator, denominator } = model.ratio;
  return {
    status: "ok",
    intervals: Array.from({ length: texts.length / 2 }, (_, i) => [texts[2 * i], texts[2 * i + 1]]),
    atom: numerator > denominator ? printRational(rational(numerator - denominator, numerator), digits) : "0",
    separable: texts.length === 2 * model.values.length,
    route: "enclosure",
    proved: true,
    digits,
  };
}
