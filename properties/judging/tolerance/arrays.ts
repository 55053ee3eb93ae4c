/** Plain float64 vectors and matrices. A bound needs one good digit, so nothing here is compensated. */

export type Matrix = number[][];

export function tabulate<Item>(length: number, item: (index: number) => Item): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < length; index++) items.push(item(index));
  return items;
}

export function sum(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0);
}

export function product(factors: readonly number[]): number {
  return factors.reduce((total, factor) => total * factor, 1);
}

export function largest(list: ArrayLike<number>): number {
  let most = 0;
  for (let j = 0; j < list.length; j++) most = Math.max(most, Math.abs(list[j]));
  return most;
}

export function median(list: readonly number[]): number {
  const sorted = list.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Σ aₖ bₖ over the length of `a`. */
export function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((total, entry, k) => total + entry * b[k], 0);
}

export function without<Item>(list: readonly Item[], index: number): Item[] {
  return list.toSpliced(index, 1);
}

export function square(size: number, entry: (row: number, column: number) => number): Matrix {
  return tabulate(size, (row) => tabulate(size, (column) => entry(row, column)));
}

export function transpose(matrix: Matrix): Matrix {
  return square(matrix.length, (row, column) => matrix[column][row]);
}

export function absolute(matrix: Matrix): Matrix {
  return matrix.map((row) => row.map(Math.abs));
}

export function multiply(...factors: Matrix[]): Matrix {
  return factors.reduce((left, right) => {
    const columns = transpose(right);
    return left.map((row) => columns.map((column) => dot(row, column)));
  });
}
