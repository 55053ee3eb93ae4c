// What each writer in this folder saves. Every entry is exact in float16 and in four decimals.
const matrixOf = (entry) =>
  Array.from({ length: 6 }, (_, row) => Array.from({ length: 4 }, (_, column) => entry(4 * row + column)));

export const real = matrixOf((k) => (((k * 37) % 23) - 11) / 8 + 1 / 16);
export const imaginary = matrixOf((k) => (((k * 11) % 17) - 8) / 4 + 1 / 8);
