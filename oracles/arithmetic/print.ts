import { roundHalfEven } from "./double.js";
import { absolute, bitLength, powerOfTen } from "./integer.js";
import type { Rational } from "./rational.js";

/** x, correctly rounded (ties to even) to `digits` significant digits, without trailing zeros. */
export function printRational({ numerator, denominator }: Rational, digits: number): string {
  if (numerator === 0n) return "0";
  const size = absolute(numerator);
  // This is ⌊log₁₀|x|⌋ or falls just short of it, which shows as one digit too many.
  let exponent = Math.floor((bitLength(size) - bitLength(denominator) - 1) * Math.log10(2) - 1e-6);
  for (; ; exponent++) {
    const places = digits - 1 - exponent;
    const rounded =
      places >= 0
        ? roundHalfEven(size * powerOfTen(places), denominator)
        : roundHalfEven(size, denominator * powerOfTen(-places));
    if (rounded < powerOfTen(digits)) return (numerator < 0n ? "-" : "") + layOut(String(rounded), exponent);
  }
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

/** The rounding that every point of [low, high] shares, or undefined while the enclosure is too wide for one. */
export function printEnclosure(low: Rational, high: Rational, digits: number): string | undefined {
  const text = printRational(low, digits);
  return text === printRational(high, digits) ? text : undefined;
}
