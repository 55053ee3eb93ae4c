import { pi } from "../arithmetic/fixed-point.js";
import { shift } from "../arithmetic/integer.js";
import { divide, dyadic, multiply, type Rational, rational, ZERO } from "../arithmetic/rational.js";
import { type Enclosure, riseUntilProved } from "../arithmetic/rise-until-proved.js";
import { readIntegerModel } from "../input/integer-model.js";
import type { ModelOptions } from "../input/model.js";
import { type ExactList, readList, readPositive } from "../input/number.js";
import { type DigitsOptions, type Provenance, readDigits } from "../input/options.js";
import { LimitingLaw } from "./limiting-law.js";

export interface DensityOptions extends ModelOptions, DigitsOptions {
  /** The points x > 0, in any order. */
  points: ExactList;
}

export interface DensityResult extends Provenance<"enclosure"> {
  status: "ok";
  /** f at each point. It is "0" exactly where f is zero: outside the support, and at its edges. */
  density: string[];
}

/** The density f(x) = Im m̲(x + i0)/(πc) of the limiting law of the sample eigenvalues, with proved digits. */
export function density(options: DensityOptions): DensityResult {
  const digits = readDigits(options);
  const law = new LimitingLaw(readIntegerModel(options));
  const values = readList(options.points, "points", readPositive).flatMap((x) =>
    riseUntilProved(digits, (bits) => [encloseDensity(law, x, bits)]),
  );
  return { status: "ok", density: values, route: "enclosure", proved: true, digits };
}

function encloseDensity(law: LimitingLaw, x: Rational, bits: number): Enclosure {
  const w = law.preimageOnAxis(x, bits);
  if (!w) return { low: ZERO, high: ZERO };
  const height = rational(shift(w.mantissa.im, w.point + bits), w.mantissa.squaredModulus() * pi(bits));
  const value = divide(height, multiply(law.model.ratio, law.model.unit));
  // Im w, |w| twice, and π are each within a relative 2^−bits.
  const bound = (errors: bigint) => multiply(value, dyadic(shift(1n, bits) + errors, -bits));
  return { low: bound(-5n), high: bound(5n) };
}
