import { ComplexDecimal, rootsOfUnity } from "../arithmetic/complex-decimal.js";
import { type DecimalContext, decimalSum } from "../arithmetic/decimal.js";
import type { Pole } from "./companion.js";
import type { Integral } from "./contour-moments.js";

/**
 * The integrals of `Integrate`, by the trapezoidal rule on a circle about the origin. All zeros and poles of m̂ lie
 * in [0, λ_max], so n nodes on radius R leave an error of order (λ_max/R)^n. The number of nodes is fixed and the
 * radius grows with the precision, which costs at most about an eighth of the digits in cancellation.
 */
export function integrateByQuadrature(
  Context: DecimalContext,
  poles: Pole[],
  samples: number,
  count: number,
): Integral[] {
  const nodes = 8 * Math.max(count, 4);
  const reach = Context.max(poles[poles.length - 1].position, 1).toSignificantDigits(2, Context.ROUND_UP);
  const radius = reach.times(`2e${Math.ceil(Context.precision / nodes)}`);
  // The lower half of the circle mirrors the upper.
  const upper = rootsOfUnity(Context, nodes).slice(0, nodes / 2 + 1);
  const rows = upper.map((root, j) => {
    const z = root.times(radius);
    // dz/(2πi) = z dθ/(2π)
    const weight = z.times(j === 0 || j === nodes / 2 ? 1 : 2).dividedBy(nodes);
    return integrands(Context, poles, samples, z, weight, count);
  });
  return rows[0].map((_, k) => ({
    value: decimalSum(
      Context,
      rows.map((row) => row[k].re),
    ),
    magnitude: decimalSum(
      Context,
      rows.map((row) => row[k].size()),
    ),
  }));
}

/** `weight` times z m̂′/m̂, then times 1/m̂, 1/m̂², and so on. */
function integrands(
  Context: DecimalContext,
  poles: Pole[],
  samples: number,
  z: ComplexDecimal,
  weight: ComplexDecimal,
  count: number,
): ComplexDecimal[] {
  let total = new ComplexDecimal(new Context(0));
  let slope = total;
  for (const pole of poles) {
    const inverse = z.negated().plus(pole.position).reciprocal();
    const term = inverse.times(pole.count);
    total = total.plus(term);
    slope = slope.plus(term.times(inverse));
  }
  const reciprocal = total.reciprocal().times(samples);
  const values = [weight.times(z).times(slope).dividedBy(total)];
  for (let k = 1; k < count; k++) values.push(reciprocal.times(k === 1 ? weight : values[k - 1]));
  return values;
}
