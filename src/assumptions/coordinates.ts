import type { Place } from "../data/naming.js";

/** The least or the greatest value of each coordinate, how often it occurs, and where it first does. */
class Extremes {
  readonly values: Float64Array;
  readonly counts: Float64Array;
  readonly places: Place[];

  constructor(first: Float64Array, place: Place) {
    this.values = first.slice();
    this.counts = new Float64Array(first.length).fill(1);
    this.places = new Array<Place>(first.length).fill(place);
  }

  /** Takes a value that is at least as extreme as any so far. */
  reach(coordinate: number, value: number, place: Place): void {
    if (value === this.values[coordinate]) this.counts[coordinate]++;
    else {
      this.values[coordinate] = value;
      this.counts[coordinate] = 1;
      this.places[coordinate] = place;
    }
  }
}

/** A number in [−1, 1) that looks random, by squaring modulo 2³². */
function irregularWeight(index: number): number {
  const spread = Math.imul(index, 0x9e3779b1);
  return Math.imul(spread, spread) / 2 ** 31;
}

/** Running sums for each real coordinate. N complex variables are 2N coordinates, the real parts first. */
export class Coordinates {
  count = 1;
  readonly mean: Float64Array;
  /** Σ (x − mean)². */
  readonly squares: Float64Array;
  /** Σ (x_t − x_(t−1))². */
  readonly steps: Float64Array;
  /** Two sums of the steps under fixed irregular weights, which tell one series from another. */
  readonly signatures: readonly [Float64Array, Float64Array];
  readonly least: Extremes;
  readonly greatest: Extremes;
  /** Helmert's transform of the latest row. Those of independent Gaussian rows are such rows, of mean zero. */
  readonly deviation: Float64Array;
  readonly #previous: Float64Array;

  constructor(first: Float64Array, place: Place) {
    const zeros = () => new Float64Array(first.length);
    [this.mean, this.#previous] = [first.slice(), first.slice()];
    [this.squares, this.steps, this.deviation] = [zeros(), zeros(), zeros()];
    this.signatures = [zeros(), zeros()];
    [this.least, this.greatest] = [new Extremes(first, place), new Extremes(first, place)];
  }

  /** Returns the squared length of `deviation`. */
  push(row: Float64Array, place: Place): number {
    const { mean, squares, steps, deviation, least, greatest } = this;
    const { 0: first, 1: second } = this.signatures;
    const previous = this.#previous;
    const low = least.values;
    const high = greatest.values;
    const share = 1 / ++this.count;
    const factor = Math.sqrt(1 - share);
    const firstWeight = irregularWeight(2 * this.count);
    const secondWeight = irregularWeight(2 * this.count + 1);
    let length = 0;
    for (let j = 0; j < row.length; j++) {
      const value = row[j];
      const distance = value - mean[j];
      const step = value - previous[j];
      const scaled = factor * distance;
      mean[j] += share * distance;
      deviation[j] = scaled;
      squares[j] += scaled * scaled;
      length += scaled * scaled;
      steps[j] += step * step;
      first[j] += firstWeight * step;
      second[j] += secondWeight * step;
      previous[j] = value;
      if (value <= low[j]) least.reach(j, value, place);
      if (value >= high[j]) greatest.reach(j, value, place);
    }
    return length;
  }

  isConstant(coordinate: number): boolean {
    return this.least.values[coordinate] === this.greatest.values[coordinate];
  }
}
