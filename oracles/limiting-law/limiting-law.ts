import { compare, divide, type Rational, ZERO } from "../arithmetic/rational.js";
import type { IntegerModel } from "../input/integer-model.js";
import { type Cluster, encloseClusters } from "./edges.js";
import { hasPositiveDensity, type InverseMap, inverseMap } from "./inverse-map.js";
import { followPreimage, guessPreimage, type Preimage, refine, type Target } from "./preimage.js";

/** The precisions at which a point is compared with the edges. */
const EDGE_BITS = [16, 110];

/** The search for a root first stops at a height of 2^−bits·x. */
const NEAR_AXIS_BITS = 130;

/** One model's Marčenko–Pastur equation, with what all the points of a request share. */
export class LimitingLaw {
  readonly model: IntegerModel;
  readonly #map: InverseMap;
  readonly #clusters = new Map<number, Cluster[]>();

  constructor(model: IntegerModel) {
    this.model = model;
    this.#map = inverseMap(model);
  }

  /** w = −1/m̲(z) for Im z > 0, proved to within 2^−bits·Im w. */
  preimageAbove({ re, im }: Target, bits: number): Preimage {
    const z = { re: divide(re, this.model.unit), im: divide(im, this.model.unit) };
    return this.#fromGuess(z, bits) ?? this.#follow(z, bits);
  }

  /** The same at x + i0. It is undefined exactly where the density is zero. */
  preimageOnAxis(x: Rational, bits: number): Preimage | undefined {
    const z = { re: divide(x, this.model.unit), im: ZERO };
    const root = this.#fromGuess(z, bits);
    if (root) return root;
    if (EDGE_BITS.some((edgeBits) => this.#isOutside(z.re, edgeBits))) return undefined;
    // Only at an edge, or where clusters touch, is there no root to find. Sturm's slow test is kept for last.
    const near = followPreimage(this.model, this.#map, z, bits, NEAR_AXIS_BITS);
    return near ?? (hasPositiveDensity(this.model, this.#map, x) ? this.#follow(z, bits) : undefined);
  }

  #follow(z: Target, bits: number): Preimage {
    const root = followPreimage(this.model, this.#map, z, bits, Number.POSITIVE_INFINITY);
    if (!root)
      throw new Error("The root of the Marčenko–Pastur equation was lost on its way to the real axis");
    return root;
  }

  #fromGuess(z: Target, bits: number): Preimage | undefined {
    const guess = guessPreimage(this.model, z);
    return guess && refine(this.#map, z, guess, bits);
  }

  /** Whether edges enclosed to `bits` bits prove that x is not inside the support. */
  #isOutside(x: Rational, bits: number): boolean {
    const clusters = this.#clusters.get(bits) ?? encloseClusters(this.model, bits);
    this.#clusters.set(bits, clusters);
    return clusters.every(({ low, high }) => compare(x, low.outer) <= 0 || compare(high.outer, x) <= 0);
  }
}
