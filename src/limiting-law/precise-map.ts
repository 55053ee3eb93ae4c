import type { Arithmetic, Ball } from "../arithmetic/ball.js";
import { multiprecision } from "../arithmetic/multiprecision.js";
import type { Model } from "../input/model.js";
import { countBelow, type Point } from "./point.js";

/** Enough to hold a sum of products of doubles within the limits. */
const exact = multiprecision(512);

/** z(w) and z′(w) as `InverseMap` writes them, in a higher precision. */
export class PreciseMap {
  /** 1 − Σ_(i≥k) n_i at index k, rounded once from its exact value. */
  readonly deficits: Ball[];
  private readonly shares: Ball[];
  private readonly of: Arithmetic["of"];

  /** `values` are the model's, scaled. */
  constructor(
    private readonly values: number[],
    { weights, ratio }: Model,
    { of, bits }: Arithmetic,
  ) {
    this.of = of;
    this.shares = weights.map((weight) => of(ratio).times(of(weight)));
    this.deficits = [of(1)];
    let deficit = exact.of(1);
    for (const weight of weights.toReversed()) {
      deficit = deficit.minus(exact.of(ratio).times(exact.of(weight)));
      let rounded = of(0);
      for (let rest = deficit, taken = 0; taken < bits; taken += 53) {
        const word = rest.toNumber();
        rounded = rounded.plus(of(word));
        rest = rest.minus(exact.of(word));
      }
      this.deficits.push(rounded);
    }
    this.deficits.reverse();
  }

  /** z(w) − (x + iy). */
  value(w: Point, x = 0, y = 0): { re: Ball; im: Ball } {
    const { of } = this;
    const split = countBelow(this.values, w);
    const re = of(w.re).plus(of(w.reLow));
    const height = of(w.im).times(of(w.im));
    let sum = this.deficits[split];
    let pull = of(0);
    for (const [i, share] of this.shares.entries()) {
      const value = of(this.values[i]);
      const offset = re.minus(value);
      const weight = share.over(offset.times(offset).plus(height));
      sum = sum.plus(weight.times(i < split ? value.times(offset) : re.times(offset).plus(height)));
      pull = pull.plus(weight.times(value));
    }
    return {
      re: re.times(sum).plus(height.times(pull)).minus(of(x)),
      im: of(w.im)
        .times(sum.minus(re.times(pull)))
        .minus(of(y)),
    };
  }

  /** z′(w) at a real w. */
  slope(w: Point): number {
    const { of } = this;
    const split = countBelow(this.values, w);
    const re = of(w.re).plus(of(w.reLow));
    let slope = this.deficits[split];
    for (const [i, share] of this.shares.entries()) {
      const value = of(this.values[i]);
      const offset = re.minus(value);
      const top = i < split ? value.times(value) : re.times(value.minus(offset));
      slope = slope.minus(share.times(top).over(offset.times(offset)));
    }
    return slope.toNumber();
  }
}
