/**
 * Helmert's transform, one row at a time. It turns n rows into n − 1 whose outer products sum to those of the
 * centred rows: the k-th row becomes √((k−1)/k) times its distance from the mean of the rows before it.
 * Rows are first taken relative to the first one, so the mean that is rounded is of the size of the spread.
 */
export class RunningCentre {
  readonly #origin: Float64Array;
  readonly #mean: Float64Array;
  #count = 1;

  constructor(firstRow: Float64Array) {
    this.#origin = firstRow;
    this.#mean = new Float64Array(firstRow.length);
  }

  /** Overwrites the next row with its transform. */
  transform(row: Float64Array): void {
    const origin = this.#origin;
    const mean = this.#mean;
    const share = 1 / ++this.#count;
    const factor = Math.sqrt(1 - share);
    for (let i = 0; i < row.length; i++) {
      const distance = row[i] - origin[i] - mean[i];
      mean[i] += distance * share;
      row[i] = distance * factor;
    }
  }
}
