import { absolute, bitLength, shift } from "./integer.js";
import { dyadic, type Rational, ZERO } from "./rational.js";

const view = new DataView(new ArrayBuffer(8));

/** The largest e for which a finite, non-zero double is a whole multiple of 2^e. */
export function lowestBit(x: number): number {
  view.setFloat64(0, x);
  const high = view.getInt32(0);
  const low = view.getInt32(4);
  const word = low !== 0 ? low : high | 0x100000;
  const trailingZeros = 31 - Math.clz32(word & -word) + (low !== 0 ? 0 : 32);
  return Math.max((high >>> 20) & 0x7ff, 1) - 1075 + trailingZeros;
}

/** x·2^exponent, in two steps because 2^exponent alone may leave the range of a double. */
export function timesPowerOfTwo(x: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return x * powerOfTwo(half) * powerOfTwo(exponent - half);
}

/** Writing a normal double's exponent field is many times faster than `**`. */
function powerOfTwo(exponent: number): number {
  if (!(Math.abs(exponent) <= 1022)) return 2 ** exponent;
  view.setUint32(0, (exponent + 1023) << 20);
  view.setUint32(4, 0);
  return view.getFloat64(0);
}

/** The exact value of a finite double, in lowest terms: 0.1 is not 1/10. */
export function fromDouble(x: number): Rational {
  if (x === 0) return ZERO;
  const exponent = lowestBit(x);
  return dyadic(BigInt(timesPowerOfTwo(x, -exponent)), exponent);
}

/** The double nearest to x, ties to even, with IEEE 754's gradual underflow and overflow to Infinity. */
export function nearestDouble({ numerator, denominator }: Rational): number {
  if (numerator === 0n) return 0;
  const size = absolute(numerator);
  let leading = bitLength(size) - bitLength(denominator);
  if (shift(size, -leading) < denominator) leading--;
  const unit = Math.max(leading - 52, -1074);
  const mantissa = roundHalfEven(shift(size, Math.max(-unit, 0)), shift(denominator, Math.max(unit, 0)));
  return timesPowerOfTwo(Number(numerator < 0n ? -mantissa : mantissa), unit);
}

/** The integer nearest to a/b, for a ≥ 0 and b > 0. */
export function roundHalfEven(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  const excess = 2n * (a - quotient * b) - b;
  return excess > 0n || (excess === 0n && (quotient & 1n) === 1n) ? quotient + 1n : quotient;
}
