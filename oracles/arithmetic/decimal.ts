import { Decimal } from "decimal.js";
import { powerOfTen } from "./integer.js";
import { printRational } from "./print.js";
import { type Rational, rational } from "./rational.js";

export type { Decimal };

/** A decimal.js constructor with a working precision of its own. */
export type DecimalContext = Decimal.Constructor;

/** A private context: whatever a caller has done to decimal.js's global settings has no effect on it. */
export function decimalContext(precision: number): DecimalContext {
  return Decimal.clone({ defaults: true, precision, rounding: Decimal.ROUND_HALF_EVEN });
}

/** x, correctly rounded to the context's precision. */
export function toDecimal(Context: DecimalContext, x: Rational): Decimal {
  return new Context(printRational(x, Context.precision));
}

/** The exact value of a finite decimal. */
export function fromDecimal(x: Decimal): Rational {
  const figures = x.toExponential().split("e")[0].replace(".", "");
  const exponent = x.e - (x.precision() - 1);
  return exponent >= 0
    ? rational(BigInt(figures) * powerOfTen(exponent))
    : rational(BigInt(figures), powerOfTen(-exponent));
}

/** x to `digits` significant digits, in the notation of `printRational`. */
export function printDecimal(x: Decimal, digits: number): string {
  return x.toSignificantDigits(digits).toString();
}

/** The sum of the terms, however many. */
export function decimalSum(Context: DecimalContext, terms: readonly Decimal[]): Decimal {
  return terms.reduce((total, term) => total.plus(term), new Context(0));
}
