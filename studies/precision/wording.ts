import { Wide } from "./analysis/wide-numbers.js";

/** A decimal string of any size, for reading: 0.0123, 1,230 or 1.23e9. */
export function brief(figure: string | number, digits = 3): string {
  const number = new Wide(figure).toSignificantDigits(digits);
  if (number.e < -3 || number.e > 5) return number.toExponential(digits - 1).replace("+", "");
  return number.toNumber().toLocaleString("en", { maximumSignificantDigits: digits });
}

/** Rounded down, so that a figure just short of a target does not seem to meet it. */
export function oneDecimal(digits: number): string {
  return (Math.floor(10 * digits + 1e-9) / 10).toFixed(1);
}

export function digitsPhrase(digits: number): string {
  return digits < 0.1 ? "no correct digit" : `about ${oneDecimal(digits)} digits`;
}
