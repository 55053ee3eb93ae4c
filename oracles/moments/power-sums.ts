import type { WholeNumbers } from "../input/spectrum.js";

const LIMB_BITS = 25;
const LIMB = 2 ** LIMB_BITS;
const LIMB_SHIFT = BigInt(LIMB_BITS);

/** Beyond this order the powers are long enough for BigInt's wider limbs to win. */
const MAX_LIMB_ORDER = 12;

/** Σ x^k at index k = 1…order, exactly, for ascending whole numbers x ≥ 1. */
export function powerSums(numbers: WholeNumbers, order: number): bigint[] {
  const fitsLimbs =
    numbers instanceof Float64Array &&
    numbers[numbers.length - 1] < LIMB ** 3 &&
    numbers.length * LIMB <= Number.MAX_SAFE_INTEGER;
  return fitsLimbs && order <= MAX_LIMB_ORDER ? sumInLimbs(numbers, order) : sumInBigInt(numbers, order);
}

function sumInBigInt(numbers: WholeNumbers, order: number): bigint[] {
  const sums = new Array<bigint>(order + 1).fill(0n);
  for (const number of numbers) {
    const x = BigInt(number);
    let term = x;
    sums[1] += x;
    for (let k = 2; k <= order; k++) {
      term *= x;
      sums[k] += term;
    }
  }
  return sums;
}

/**
 * The same by long multiplication in base 2^25, which allocates nothing for each number. A column is three products
 * below 2^50 and a carry, so it is a whole number below 2^53 and no operation rounds.
 */
function sumInLimbs(numbers: Float64Array, order: number): bigint[] {
  // Half a bit more than enough, whatever Math.log2 rounds to.
  const bits = Math.log2(numbers[numbers.length - 1]) + 0.5;
  const lengths = [0, 3];
  for (let k = 2; k <= order; k++) lengths.push(Math.max(Math.ceil((k * bits) / LIMB_BITS), 3));
  const width = lengths[order];
  // The limbs of the current power come first, then those of each sum.
  const limbs = new Float64Array((order + 1) * width);
  for (let i = 0; i < numbers.length; i++) {
    const x = numbers[i];
    const upper = Math.floor(x / LIMB);
    const high = Math.floor(upper / LIMB);
    const middle = upper - high * LIMB;
    const low = x - upper * LIMB;
    limbs[0] = low;
    limbs[1] = middle;
    limbs[2] = high;
    for (let j = 0; j < 3; j++) limbs[width + j] += limbs[j];
    for (let k = 2; k <= order; k++) {
      const known = lengths[k - 1];
      const length = lengths[k];
      for (let j = 0, carry = 0, pending = 0, later = 0; j < length; j++) {
        const limb = j < known ? limbs[j] : 0;
        const column = limb * low + pending + carry;
        pending = limb * middle + later;
        later = limb * high;
        carry = Math.floor(column / LIMB);
        const digit = column - carry * LIMB;
        limbs[j] = digit;
        limbs[k * width + j] += digit;
      }
    }
  }
  return lengths.map((length, k) => {
    let total = 0n;
    for (let j = length - 1; j >= 0; j--) total = (total << LIMB_SHIFT) + BigInt(limbs[k * width + j]);
    return total;
  });
}
