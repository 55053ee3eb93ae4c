import { ComplexDecimal, rootsOfUnity } from "../arithmetic/complex-decimal.js";
import { type Decimal, type DecimalContext, fromDecimal, toDecimal } from "../arithmetic/decimal.js";
import { add, dyadic, multiply, type Rational, subtract } from "../arithmetic/rational.js";
import { bitsFor } from "../arithmetic/rise-until-proved.js";
import { InputError } from "../input/input-error.js";
import type { IntegerModel } from "../input/integer-model.js";
import { encloseClusters } from "../limiting-law/edges.js";
import { LimitingLaw } from "../limiting-law/limiting-law.js";
import { resolveClusters } from "./fixed-model.js";

/** A node of the trapezoidal rule, in the model's unit. */
export interface Node {
  z: ComplexDecimal;
  /** The node's share of dz/(2πi). */
  weight: ComplexDecimal;
  /** m̲(z) */
  transform: ComplexDecimal;
}

/** The upper half of a counterclockwise contour. The lower half is its mirror image. */
export type Contour = Node[];

/** The cost of a double integral is the square of this. */
const MAX_NODES = 600;

/**
 * Two nested circles around the whole support, for integrands of degree up to `order`. The count of nodes is fixed
 * and the radius grows with the precision, which costs about a third of the digits in cancellation.
 */
export function aroundSupport(
  Context: DecimalContext,
  model: IntegerModel,
  order: number,
): [Contour, Contour] {
  const count = 8 * (order + 1);
  const clusters = encloseClusters(model, 8);
  const reach = toDecimal(Context, clusters[clusters.length - 1].high.outer);
  const radius = reach.times(2 * 10 ** (Context.precision / (count - order))).toSignificantDigits(3);
  const zero = new Context(0);
  const circle = (size: Decimal) =>
    ellipse(Context, model, { centre: zero, outward: size, inward: zero }, count);
  return [circle(radius), circle(radius.times(2))];
}

/**
 * For each cluster, two nested ellipses with its edges as foci, on which the rule's error is about 10^−accuracy.
 * If the ellipse of parameter r meets the next cluster, those near r^(1/3) balance the errors from both sides.
 */
export function aroundClusters(
  Context: DecimalContext,
  model: IntegerModel,
  accuracy: number,
): [Contour, Contour][] {
  const { clusters } = resolveClusters(model, bitsFor(accuracy));
  const length = (from: Rational, to: Rational) => toDecimal(Context, subtract(to, from));
  const gaps = clusters.slice(1).map(({ low }, i) => length(clusters[i].high.outer, low.outer));
  return clusters.map(({ low, high }, i) => {
    const width = length(low.outer, high.outer);
    const gap = Context.min(width.times(1e4), ...gaps.slice(Math.max(i - 1, 0), i + 1));
    const rate = 2 * Math.asinh(Math.sqrt(gap.dividedBy(width).toNumber()));
    const count = 2 * Math.ceil((accuracy * Math.LN10) / (1.2 * rate) + 2);
    const centre = toDecimal(Context, multiply(add(low.outer, high.outer), dyadic(1n, -1)));
    const confocal = (share: number) => {
      // The fast convergence needs the foci on the edges to every digit, so r and 1/r are both taken in decimal.
      const r = new Context(Math.exp(share * rate));
      const quarter = width.dividedBy(4);
      return ellipse(
        Context,
        model,
        { centre, outward: quarter.times(r), inward: quarter.dividedBy(r) },
        count,
      );
    };
    return [confocal(0.3), confocal(0.37)];
  });
}

/** z = centre + outward·ξ + inward/ξ for ξ on the unit circle. */
interface Ellipse {
  centre: Decimal;
  outward: Decimal;
  inward: Decimal;
}

/** The nodes lie half a step off the real axis, so that Theorem 1 defines m̲ at each. */
function ellipse(Context: DecimalContext, model: IntegerModel, shape: Ellipse, count: number): Contour {
  if (count > MAX_NODES) {
    throw new InputError(
      `a contour would need ${count} nodes, and the limit is ${MAX_NODES}; ask for fewer digits, or the default route`,
    );
  }
  const law = new LimitingLaw(model);
  const turns = rootsOfUnity(Context, 2 * count).filter((_, j) => j % 2 === 1 && j < count);
  const unscaled = (x: Decimal) => multiply(fromDecimal(x), model.unit);
  return turns.map((turn) => {
    const [out, back] = [turn.times(shape.outward), turn.conjugate().times(shape.inward)];
    const z = out.plus(back).plus(shape.centre);
    const w = law.preimageAbove({ re: unscaled(z.re), im: unscaled(z.im) }, bitsFor(Context.precision));
    const part = (x: bigint) => toDecimal(Context, dyadic(x, -w.point));
    const transform = new ComplexDecimal(part(-w.mantissa.re), part(-w.mantissa.im)).reciprocal();
    return { z, weight: out.minus(back).dividedBy(count), transform };
  });
}
