import { packDiagonalRow, reflectorIndex, rowStart, vectorDoubles } from "./reduction-layout.js";
import { openWorkspace, type Workspace } from "./workspace.js";

/**
 * A Hermitian matrix A of a norm near 1 and a vector y, which gain and lose coordinates together. Both start empty.
 * They live in the shared workspace, so no other dense operation may run while they are in use.
 */
export class DeflatingMatrix {
  readonly #workspace: Workspace;
  readonly #isComplex: boolean;
  #size = 0;

  /** `capacity` is the most coordinates that there will be at one time. */
  constructor(capacity: number, isComplex: boolean) {
    const even = capacity + (capacity % 2);
    this.#workspace = openWorkspace([rowStart(even, isComplex), vectorDoubles * even, 2 * even, 2]);
    this.#isComplex = isComplex;
  }

  /** Adds a coordinate in which A is diagonal. */
  append(matrixEntry: number, vectorEntry: number): void {
    const [packed, vectors] = this.#workspace.arrays;
    packDiagonalRow(this.#size, matrixEntry, this.#isComplex, packed);
    vectors[reflectorIndex(this.#size++)] = vectorEntry;
  }

  /** Room for the next `deflate`'s vector x. A complex x has each entry's two parts side by side. */
  factor(): Float64Array {
    return this.#workspace.arrays[2].subarray(0, this.#isComplex ? 2 * this.#size : this.#size);
  }

  /**
   * Reflects the basis so that y points along the last axis, sets y to Ax with x read in the new basis, and drops
   * that axis. Returns |y|² as it was before, and x*Ax.
   */
  deflate(): { squaredLength: number; quadraticForm: number } {
    const { kernels, arrays } = this.#workspace;
    const [packed, vectors, x, results] = arrays;
    kernels.deflate(
      packed.byteOffset,
      vectors.byteOffset,
      this.#size--,
      this.#isComplex,
      x.byteOffset,
      results.byteOffset,
    );
    return { squaredLength: results[0], quadraticForm: results[1] };
  }
}
