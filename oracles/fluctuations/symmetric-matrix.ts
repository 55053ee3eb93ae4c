/** The symmetric matrix with the given entries, each of which is computed once, for row ≥ column. */
export function symmetricMatrix<Entry>(
  size: number,
  entry: (row: number, column: number) => Entry,
): Entry[][] {
  const lower = Array.from({ length: size }, (_, k) => Array.from({ length: k + 1 }, (_, l) => entry(k, l)));
  return lower.map((_, k) => lower.map((_, l) => (k >= l ? lower[k][l] : lower[l][k])));
}
