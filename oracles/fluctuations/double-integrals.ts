import { ComplexDecimal } from "../arithmetic/complex-decimal.js";
import { type Decimal, type DecimalContext, decimalSum, toDecimal } from "../arithmetic/decimal.js";
import { rational } from "../arithmetic/rational.js";
import { riseUntilAgreed } from "../arithmetic/rise-until-agreed.js";
import { InputError } from "../input/input-error.js";
import type { IntegerModel } from "../input/integer-model.js";
import type { Integral } from "../moments/contour-moments.js";
import type { Contour, Node } from "./contours.js";
import { symmetricMatrix } from "./symmetric-matrix.js";

/** Working digits that the first run has beyond those requested, and the most that a run may have. */
const HEADROOM = 25;
const MAX_PRECISION = 2500;

/** The most short complex products in one integral, which is some tens of seconds of work. */
const MAX_PRODUCTS = 2e6;

/**
 * A symmetric matrix on which two runs agree. Each run has more working digits than the last, and a higher
 * `accuracy` in digits for its rule, so the agreement tests the rule as well as the rounding.
 */
export function agreeOnMatrix(
  size: number,
  digits: number,
  run: (Context: DecimalContext, accuracy: number) => (k: number, l: number) => Integral,
): string[][] {
  const start = digits + HEADROOM;
  const accuracyAt = (precision: number) => digits + 8 + Math.ceil((precision - start) / 4);
  const texts = riseUntilAgreed(
    digits,
    (Context) => symmetricMatrix(size, run(Context, accuracyAt(Context.precision))).flat(),
    { start, limit: MAX_PRECISION },
  );
  return symmetricMatrix(size, (k, l) => texts[k * size + l]);
}

/**
 * The paper's integrals, for k, l = 1…order, with z₁ on the first contour and z₂ on the second:
 *
 *     −(−1)^(k+l)/(4π²) ∮∮ [m̲′(z₁) m̲′(z₂)/(m̲(z₁) − m̲(z₂))² − 1/(z₁ − z₂)²] / (m̲^k(z₁) m̲^l(z₂)) dz₁ dz₂
 */
export function doubleIntegrals(
  Context: DecimalContext,
  model: IntegerModel,
  contours: [Contour, Contour],
  order: number,
): Integral[][] {
  checkCost(contours, order, Context.precision);
  const slopeAt = transformSlope(Context, model);
  const prepare = (node: Node) => ({
    ...node,
    slope: slopeAt(node.transform),
    factors: factorsOf(node, order),
  });
  const first = contours[0].map(prepare);
  const second = contours[1].flatMap((node) => [node, mirror(node)]).map(prepare);

  let largestExponent = Number.NEGATIVE_INFINITY;
  const inner = first.map((a) => {
    let sums = a.factors.map(() => new ComplexDecimal(new Context(0)));
    for (const b of second) {
      const curved = a.slope.times(b.slope).dividedBy(a.transform.minus(b.transform).toPower(2));
      const flat = a.z.minus(b.z).toPower(2).reciprocal();
      largestExponent = Math.max(largestExponent, flat.size().e);
      const kernel = curved.minus(flat);
      sums = sums.map((sum, l) => sum.plus(kernel.times(b.factors[l])));
    }
    return sums;
  });

  const sizeOn = (nodes: typeof first, k: number) =>
    decimalSum(
      Context,
      nodes.map(({ factors }) => factors[k].size()),
    );
  const orders = Array.from({ length: order }, (_, k) => k);
  return orders.map((k) =>
    orders.map((l) => ({
      // The lower half of the first contour gives the conjugate.
      value: decimalSum(
        Context,
        first.map(({ factors }, i) => factors[k].times(inner[i][l]).re),
      ).times(2),
      magnitude: sizeOn(first, k)
        .times(sizeOn(second, l))
        .times(Context.pow(10, largestExponent + 1)),
    })),
  );
}

function checkCost([first, second]: [Contour, Contour], order: number, precision: number): void {
  const products = 2 * first.length * second.length * (order + 6) * (1 + (precision / 100) ** 2);
  if (products > MAX_PRODUCTS) {
    throw new InputError(
      `a double integral would take ${products.toExponential(1)} operations, and the limit is ${MAX_PRODUCTS.toExponential()}; ask for less, or the default route`,
    );
  }
}

/** m̲′ as a function of m̲, from Theorem 1's equation: 1/m̲′ = 1/m̲² − c Σ c_i ρ_i²/(1 + ρ_i m̲)². */
function transformSlope(Context: DecimalContext, { multiples, shares, denominator }: IntegerModel) {
  const terms: { share: Decimal; inverse: Decimal }[] = multiples.map((value, i) => ({
    share: toDecimal(Context, rational(shares[i], denominator)),
    inverse: toDecimal(Context, rational(1n, value)),
  }));
  return (transform: ComplexDecimal) =>
    terms
      .reduce(
        (total, { share, inverse }) =>
          total.minus(transform.plus(inverse).toPower(2).reciprocal().times(share)),
        transform.toPower(2).reciprocal(),
      )
      .reciprocal();
}

/** dz/(2πi·(−m̲)^k) for k = 1…order. */
function factorsOf({ weight, transform }: Node, order: number): ComplexDecimal[] {
  const w = transform.reciprocal().negated();
  const factors = [weight.times(w)];
  while (factors.length < order) factors.push(factors[factors.length - 1].times(w));
  return factors;
}

function mirror({ z, weight, transform }: Node): Node {
  return { z: z.conjugate(), weight: weight.conjugate(), transform: transform.conjugate() };
}
