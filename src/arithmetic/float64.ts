/** u = 2⁻⁵³: a rounding changes a normal double by at most this share. */
export const UNIT_ROUNDOFF = Number.EPSILON / 2;

/** An error bound times this covers its own rounding, and the terms of higher order that it leaves out. */
export const BOUND_SLACK = 1.01;

/** Added to an error bound, it covers whatever underflow can lose, and is itself far from subnormal. */
export const UNDERFLOW_ALLOWANCE = 1e-280;

/** 2⁻¹⁰²² to 2¹⁰²³. The language does not promise that `2 ** n` is exact. */
const powersOfTwo = new Float64Array(2046);
powersOfTwo[0] = Number.MIN_VALUE / Number.EPSILON;
for (let i = 1; i < powersOfTwo.length; i++) powersOfTwo[i] = 2 * powersOfTwo[i - 1];

/** x·2ⁿ for any integer n: exact unless the result overflows or is subnormal. */
export function timesPowerOfTwo(x: number, n: number): number {
  let result = x;
  let left = n;
  for (; left > 1000; left -= 1000) result *= powersOfTwo[2022];
  for (; left < -1000; left += 1000) result *= powersOfTwo[22];
  return result * powersOfTwo[left + 1022];
}

const bytes = new DataView(new ArrayBuffer(8));

/** The n with 2ⁿ⁻¹ ≤ |x| < 2ⁿ, or 0 for x = 0. */
export function binaryExponent(x: number): number {
  if (x === 0) return 0;
  bytes.setFloat64(0, x);
  const biased = (bytes.getUint16(0) >> 4) & 0x7ff;
  return biased > 0 ? biased - 1022 : binaryExponent(x / Number.EPSILON) - 52;
}

/** a + b − sum, exactly, where `sum` is the rounded a + b (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** The leading 26 bits of x (Veltkamp). */
function upperHalf(x: number): number {
  const spread = 134217729 * x;
  return spread - (spread - x);
}

/** a·b − product, exactly, where `product` is the rounded a·b (Dekker). */
export function productError(a: number, b: number, product: number): number {
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  return a1 * b1 - product + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}
