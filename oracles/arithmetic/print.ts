import { roundHalfEven } from "./double.js";
import { absolute, bitLength, powerOfTen } from "./integer.js";
import { negate, type Rational } from "./rational.js";

/** significand·10^(exponent − digits + 1), where the significand has exactly `digits` digits. */
interface Rounded {
  significand: bigint;
  exponent: number;
}

/** x, correctly rounded (ties to even) to `digits` significant digits, without trailing zeros. */
export function printRational(x: Rational, digits: number): string {
  if (x.numerator === 0n) return "0";
  const { significand, exponent } = round(x, digits);
  return (x.numerator < 0n ? "-" : "") + layOut(String(significand), exponent);
}

/** An enclosure this many digits narrower than the last place, and still across a tie, is taken for the tie. */
const TIE_DIGITS = 30;

/**
 * The rounding that every point of [low, high] shares, or undefined while the enclosure is too wide for one.
 * No enclosure of an exact tie ever has one, so a number within 1e-30 of a last place from a tie counts as it.
 */
export function printEnclosure(low: Rational, high: Rational, digits: number): string | undefined {
  if (high.numerator < 0n) return printEnclosure(negate(high), negate(low), digits)?.replace(/^/, "-");
  if (low.numerator <= 0n) return low.numerator === 0n && high.numerator === 0n ? "0" : undefined;
  const below = round(low, digits);
  const above = round(high, digits, below.exponent);
  if (below.significand !== above.significand || below.exponent !== above.exponent) {
    const size = low.numerator * high.denominator;
    if ((high.numerator * low.denominator - size) * powerOfTen(digits + TIE_DIGITS) > size) return undefined;
  }
  const { significand, exponent } = below.significand % 2n === 0n ? below : above;
  return layOut(String(significand), exponent);
}

/** Rounds |x| > 0. `least` must not exceed the exponent of the result; too small a one shows as a digit too many. */
function round(x: Rational, digits: number, least = leastExponent(x)): Rounded {
  const size = absolute(x.numerator);
  for (let exponent = least; ; exponent++) {
    const places = digits - 1 - exponent;
    const significand =
      places >= 0
        ? roundHalfEven(size * powerOfTen(places), x.denominator)
        : roundHalfEven(size, x.denominator * powerOfTen(-places));
    if (significand < powerOfTen(digits)) return { significand, exponent };
  }
}

function leastExponent({ numerator, denominator }: Rational): number {
  return Math.floor((bitLength(numerator) - bitLength(denominator) - 1) * Math.log10(2) - 1e-6);
}

/** d.ddd·10^exponent, in the notation that JavaScript chooses for a number of that size. */
function layOut(significand: string, exponent: number): string {
  let length = significand.length;
  while (significand[length - 1] === "0") length--;
  const figures = significand.slice(0, length);
  if (exponent < -6 || exponent > 20) return `${layOut(figures, 0)}e${exponent > 0 ? "+" : ""}${exponent}`;
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${figures}`;
  if (length <= exponent + 1) return figures.padEnd(exponent + 1, "0");
  return `${figures.slice(0, exponent + 1)}.${figures.slice(exponent + 1)}`;
}
