import { powerOfTen } from "../../oracles/arithmetic/integer.js";
import { printRational } from "../../oracles/arithmetic/print.js";
import { lowestTerms, type Rational } from "../../oracles/arithmetic/rational.js";

/** Text that spells x exactly: a decimal where there is one, and otherwise a fraction. */
export function spell(x: Rational): string {
  const { numerator, denominator } = lowestTerms(x);
  const places = denominator.toString(2).length;
  if (powerOfTen(places) % denominator !== 0n) return `${numerator}/${denominator}`;
  return printRational(x, String(numerator).length + places);
}
