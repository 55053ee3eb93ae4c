// AssemblyScript. The four vectors of Householder's reduction are interleaved by pairs of entries, so that one
// pointer walks them all. These are offsets in bytes from an entry's address.
export const V: usize = 0;
export const W: usize = 16;
export const U: usize = 32;
export const P: usize = 48;
/** From a real part to its imaginary part. */
export const IMAGINARY: usize = 64;
/** From one pair of entries to the next. */
export const PAIR: usize = 128;

export function entryAddress(vectors: usize, index: usize): usize {
  return vectors + (index >> 1) * PAIR + (index & 1) * 8;
}

/** The address after the pairs that hold the first `length` entries. */
export function endOfPairs(vectors: usize, length: usize): usize {
  return vectors + ((length + 1) >> 1) * PAIR;
}
