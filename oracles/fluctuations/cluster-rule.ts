import { nearestDouble } from "../arithmetic/double.js";
import { binaryOrder, halfCircle } from "../arithmetic/fixed-point.js";
import { floorSquareRoot } from "../arithmetic/integer.js";
import { rational } from "../arithmetic/rational.js";

/** An interval of the support, between the nearest points on either side at which an integrand is singular. */
export interface Span {
  left: bigint;
  low: bigint;
  high: bigint;
  right: bigint;
}

interface RuleNode {
  x: bigint;
  weight: bigint;
}

/**
 * Nodes, descending, and weights for (1/π) ∫ f dx over [low, high], where f vanishes like a square root at both
 * ends. The error is near 2^−accuracy. Lengths are whole numbers, and ratios have `bits` fractional bits.
 *
 * This is Gauss–Chebyshev quadrature in s ∈ [−1, 1] after the substitution
 * (x − left)/(right − x) = middle·((1 + αs)/(1 − αs))^m, which spreads the nodes geometrically towards a narrow
 * gap. The count then grows with the logarithm of the gap, not with its inverse square root.
 */
export function clusterRule(span: Span, bits: number, accuracy: number, extraNodes: number): RuleNode[] {
  const { left, low, high, right } = span;
  const point = BigInt(bits);
  const one = 1n << point;
  const stretch = rational((high - left) * (right - low), (right - high) * (low - left));
  const { halvings, rate } = bestPower(
    binaryOrder(stretch) > 60 ? binaryOrder(stretch) * Math.LN2 : Math.log(nearestDouble(stretch)),
  );
  const count = Math.ceil((accuracy * Math.LN2) / (2 * rate)) + 2 + extraNodes;

  let root = floorSquareRoot((stretch.numerator << (2n * point)) / stretch.denominator);
  const middle = (root * (low - left)) / (right - low);
  for (let i = 0; i < halvings; i++) root = floorSquareRoot(root << point);
  const alpha = ((root - one) << point) / (root + one);

  return halfCircle(count, bits).map(({ cosine, sine }) => {
    const lean = (alpha * cosine) >> point;
    let odds = ((one + lean) << point) / (one - lean);
    for (let i = 0; i < halvings; i++) odds = (odds * odds) >> point;
    odds = (odds * middle) >> point;
    const x = left + ((right - left) * odds) / (one + odds);
    const slope = (((x - left) * (right - x)) / (right - left)) * (alpha << BigInt(halvings + 1));
    return { x, weight: (slope * sine) / ((one * one - lean * lean) * BigInt(count)) };
  });
}

/** The m = 2^halvings that keeps the singularities furthest from [−1, 1], and the log of that Bernstein radius. */
function bestPower(logStretch: number): { halvings: number; rate: number } {
  let best = { halvings: 1, rate: 0 };
  for (let halvings = 1; halvings < 20; halvings++) {
    const alpha = Math.tanh(Math.max(logStretch, 1e-12) / 2 ** (halvings + 2));
    const rate = Math.min(Math.acosh(1 / alpha), Math.asinh(Math.tan(Math.PI / 2 ** (halvings + 1)) / alpha));
    if (rate > best.rate) best = { halvings, rate };
  }
  return best;
}
