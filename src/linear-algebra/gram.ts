import { InputError } from "../input/input-error.js";
import type { Field } from "../input/model.js";
import { gramEigenvalues } from "./gram-eigenvalues.js";
import { type HermitianMatrix, largestSize, type Row, zeroMatrix } from "./hermitian-matrix.js";
import { addOuterProducts, blockRows } from "./outer-products.js";
import { RunningCentre } from "./running-centre.js";

interface GramOptions {
  /** N, the length of a row. */
  readonly dimension: number;
  /** Default "real". */
  readonly field?: Field | undefined;
  /** Whether to subtract the mean row, which costs one sample. Default false. */
  readonly centre?: boolean | undefined;
}

/** Under this, the squares that count would be subnormal and lose digits. */
const smallestEntry = 1e-145;
/** Over this, a sum of squares might overflow. */
const largestEntry = 1e145;

/**
 * The eigenvalues of the sample covariance (1/M) Σ x x*, from observations x that arrive one at a time.
 * Memory is O(N·min(N, M)): rows are kept until there are N of them, and from then on only their sum is.
 */
export class GramAccumulator {
  readonly dimension: number;
  readonly #isComplex: boolean;
  readonly #isCentred: boolean;
  #centres: RunningCentre[] | undefined;
  #sum: HermitianMatrix | undefined;
  #waiting: Row[] = [];
  #count = 0;
  #largest = 0;

  constructor({ dimension, field = "real", centre = false }: GramOptions) {
    if (!Number.isSafeInteger(dimension) || dimension < 1) {
      throw new InputError(`The dimension must be a whole number of at least 1, but it is ${dimension}.`);
    }
    this.dimension = dimension;
    this.#isComplex = field === "complex";
    this.#isCentred = centre;
  }

  /** The number of rows pushed. */
  get count(): number {
    return this.#count;
  }

  /** M: the number of rows pushed, less one when they are centred. */
  get samples(): number {
    return Math.max(0, this.#count - Number(this.#isCentred));
  }

  /** Adds a copy of one observation. In the complex field, a missing `imaginary` is zero. */
  push(real: ArrayLike<number>, imaginary?: ArrayLike<number>): void {
    if (imaginary && !this.#isComplex) throw new InputError("A real observation has no imaginary part.");
    if (Math.min(this.dimension, this.samples + 1) > largestSize) {
      throw new InputError(`Either the dimension or the number of samples must be at most ${largestSize}.`);
    }
    const parts = [this.#checkedCopy(real)];
    if (this.#isComplex) parts.push(this.#checkedCopy(imaginary ?? new Float64Array(this.dimension)));
    this.#count++;
    if (this.#isCentred && !this.#centres) {
      this.#centres = parts.map((part) => new RunningCentre(part));
      return;
    }
    for (const [index, centre] of this.#centres?.entries() ?? []) centre.transform(parts[index]);
    this.#waiting.push({ real: parts[0], imaginary: parts[1] });
    if (this.samples >= this.dimension && this.#waiting.length >= blockRows) this.#addWaitingRows();
  }

  /** All N eigenvalues, ascending. When M < N, the first N − M are exactly zero. More rows may follow. */
  eigenvalues(): Float64Array {
    const { samples, dimension } = this;
    if (samples === 0) {
      throw new InputError(`A covariance needs at least ${this.#isCentred ? "two rows" : "one row"}.`);
    }
    if (this.#largest > 0 && this.#largest < smallestEntry) {
      throw new InputError(`Every entry is under ${smallestEntry}, too small to square. Rescale the data.`);
    }
    return gramEigenvalues(
      samples < dimension ? this.#innerProducts() : this.#addWaitingRows(),
      samples,
      dimension,
    );
  }

  #checkedCopy(part: ArrayLike<number>): Float64Array {
    if (part.length !== this.dimension) {
      throw new InputError(
        `Observation ${this.#count + 1} has ${part.length} entries, not ${this.dimension}.`,
      );
    }
    const copy = new Float64Array(part);
    let largest = this.#largest;
    for (let i = 0; i < copy.length; i++) {
      const size = Math.abs(copy[i]);
      if (size <= largest) continue;
      if (!(size <= largestEntry)) {
        throw new InputError(
          `Entry ${i + 1} of observation ${this.#count + 1} is ${part[i]}, but must be a number within ±${largestEntry}.`,
        );
      }
      largest = size;
    }
    this.#largest = largest;
    return copy;
  }

  #addWaitingRows(): HermitianMatrix {
    this.#sum ??= zeroMatrix(this.dimension, this.#isComplex);
    addOuterProducts(this.#sum, this.#waiting);
    this.#waiting = [];
    return this.#sum;
  }

  /** The M×M matrix of inner products of the rows, which has the same non-zero eigenvalues as their sum. */
  #innerProducts(): HermitianMatrix {
    const rows = this.#waiting;
    const products = zeroMatrix(rows.length, this.#isComplex);
    for (let first = 0; first < this.dimension; first += blockRows) {
      const length = Math.min(blockRows, this.dimension - first);
      addOuterProducts(
        products,
        Array.from({ length }, (_, offset) => columnOf(rows, first + offset)),
      );
    }
    return products;
  }
}

function columnOf(rows: readonly Row[], index: number): Row {
  const real = new Float64Array(rows.length);
  const imaginary = rows[0].imaginary && new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    real[i] = rows[i].real[index];
    if (imaginary) imaginary[i] = rows[i].imaginary?.[index] ?? 0;
  }
  return { real, imaginary };
}
