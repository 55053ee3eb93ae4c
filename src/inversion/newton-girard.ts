import { type Arithmetic, accumulate } from "../arithmetic/ball.js";
import type { EnclosedMoments, Unit } from "../moments/enclosed-moments.js";
import type { Polynomial } from "./real-roots.js";

/**
 * The polynomial whose L roots have the power sums L·γ₁…L·γ_L, and the unit of those roots.
 * With the roots multiplied by γ₀ and the polynomial by L!, the identities divide without remainder.
 */
export function newtonGirard(
  { moments, valueUnit }: EnclosedMoments,
  { of }: Arithmetic,
): { polynomial: Polynomial; unit: Unit } {
  const degree = moments.length - 1;
  const powerSums = [of(degree)];
  const polynomial = [of(1)];
  let factor = of(degree);
  for (let k = 1; k <= degree; k++) {
    powerSums.push(moments[k].times(factor));
    factor = factor.times(moments[0]);
    polynomial[0] = polynomial[0].times(of(k));
  }
  for (let k = 1; k <= degree; k++) {
    polynomial.push(accumulate(of(0), 0, k, (j) => polynomial[j].times(powerSums[k - j])).over(of(-k)));
  }
  return { polynomial, unit: { ...valueUnit, divisor: valueUnit.divisor.times(moments[0]) } };
}
