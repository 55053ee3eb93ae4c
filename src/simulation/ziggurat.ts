import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { normalTail } from "../statistics/normal.js";

// Marsaglia and Tsang's ziggurat: 256 boxes of equal area cover the bell, and the lowest stands for the tail too.
// A point of a box that lies under the next box is under the bell, which settles 98.5% of draws at once.

const layers = 256;
/** Where the tail starts: the one value at which the last box ends at the bell's top. */
const tailStart = 3.654152885361009;
const bell = (x: number) => Math.exp((-x * x) / 2);

/** Box i reaches sideways to `widths[i]`, and from the bell's height there to its height at `widths[i + 1]`. */
function stackBoxes(): Float64Array {
  const area = tailStart * bell(tailStart) + Math.sqrt(2 * Math.PI) * normalTail(tailStart);
  const widths = new Float64Array(layers + 1);
  widths.set([area / bell(tailStart), tailStart]);
  for (let i = 1; i + 1 < layers; i++) {
    widths[i + 1] = Math.sqrt(-2 * Math.log(bell(widths[i]) + area / widths[i]));
  }
  return widths;
}

const widths = stackBoxes();
const heights = widths.map(bell);

/** Marsaglia's rejection from an exponential law. */
function drawTail(generator: RandomGenerator): number {
  for (;;) {
    const excess = -Math.log(1 - uniformFloat64(generator)) / tailStart;
    if (-2 * Math.log(1 - uniformFloat64(generator)) > excess * excess) return tailStart + excess;
  }
}

function isUnderBell(generator: RandomGenerator, layer: number, x: number): boolean {
  return heights[layer] + uniformFloat64(generator) * (heights[layer + 1] - heights[layer]) < bell(x);
}

/** Fills `target` with normal numbers of mean zero. Of 64 random bits, 8 pick the box and 56 the point. */
export function fillByZiggurat(generator: RandomGenerator, target: Float64Array, deviation: number): void {
  for (let i = 0; i < target.length; ) {
    const bits = generator.next();
    const layer = bits >>> 24;
    const x = (generator.next() + (bits & 0xffffff) / 0x1000000) * (widths[layer] / 0x80000000);
    if (Math.abs(x) < widths[layer + 1]) target[i++] = deviation * x;
    else if (layer === 0) target[i++] = deviation * Math.sign(x) * drawTail(generator);
    else if (isUnderBell(generator, layer, x)) target[i++] = deviation * x;
  }
}
