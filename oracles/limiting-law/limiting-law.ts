import { compare, divide, type Rational, ZERO } from "../arithmetic/rational.js";
import type { IntegerModel } from "../input/integer-model.js";
import { type Cluster, encloseClusters } from "./edges.js";
import { hasPositiveDensity, type InverseMap, inverseMap } from "./inverse-map.js";
import { followPreimage, guessPreimage, type Preimage, refine, type Target } from "./preimage.js";

/** One model's Marčenko–Pastur equation, with what all the points of a request share. */
export class LimitingLaw {
  readonly model: IntegerModel;
  readonly #map: InverseMap;
  #clusters: Cluster[] | undefined;

  constructor(model: IntegerModel) {
    this.model = model;
    this.#map = inverseMap(model);
  }

  /** w = −1/m̲(z) for Im z > 0, proved to within 2^−bits·Im w. */
  preimageAbove({ re, im }: Target, bits: number): Preimage {
    const z = { re: divide(re, this.model.unit), im: divide(im, this.model.unit) };
    return this.#fromGuess(z, bits) ?? followPreimage(this.model, this.#map, z, bits);
  }

  /** The same at x + i0. It is undefined exactly where the density is zero. */
  preimageOnAxis(x: Rational, bits: number): Preimage | undefined {
    const z = { re: divide(x, this.model.unit), im: ZERO };
    const root = this.#fromGuess(z, bits);
    if (root) return root;
    const inside = this.#mayBeInside(z.re) && hasPositiveDensity(this.model, this.#map, x);
    return inside ? followPreimage(this.model, this.#map, z, bits) : undefined;
  }

  #fromGuess(z: Target, bits: number): Preimage | undefined {
    const guess = guessPreimage(this.model, z);
    return guess && refine(this.#map, z, guess, bits);
  }

  /** A cheap test, which spares all but the points next to an edge the count of real roots. */
  #mayBeInside(x: Rational): boolean {
    this.#clusters ??= encloseClusters(this.model, 16);
    return this.#clusters.some(({ low, high }) => compare(low.outer, x) < 0 && compare(x, high.outer) < 0);
  }
}
