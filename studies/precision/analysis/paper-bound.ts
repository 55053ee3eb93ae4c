import type { Decimal } from "../../../oracles/arithmetic/decimal.js";
import { type Factors, factorize } from "../algorithms/elimination.js";
import { vandermonde } from "../algorithms/paper.js";
import { hankel } from "../algorithms/solution.js";
import type { Basis } from "./basis.js";
import type { ExactRun } from "./exact-run.js";
import { polynomialWithRoots, powers } from "./polynomials.js";
import type { Amplification } from "./sensitivity.js";
import { absoluteDot, total, wideAbsolute } from "./wide-numbers.js";

/**
 * The paper's route, stage by stage. Elimination leaves a residual r of at most u·Pᵀ|L||U||x|, and row i of
 * the inverse Vandermonde matrix is ℓ_i, so
 *
 *     solving for Q:         δρ_i = ℓ_iᵀr/(c_i Q′(ρ_i))
 *     finding its roots:     δρ_i = u Σ |s_k| ρ_i^k/Q′(ρ_i)
 *     solving for weights:   δc_i = ℓ_iᵀr − Σ_j c_j ℓ_i′(ρ_j) δρ_j
 */
export function paperBound(
  basis: Basis,
  { arithmetic, moments, nodes }: ExactRun,
): Amplification | undefined {
  const { values, weights, lagrange, slopes, tilts, differences } = basis;
  const hankelFactors = factorize(arithmetic, hankel(moments));
  const vandermondeFactors = factorize(arithmetic, vandermonde(arithmetic, nodes));
  if (!hankelFactors || !vandermondeFactors) return undefined;

  const polynomial = polynomialWithRoots(values);
  const hankelResidual = residualBound(hankelFactors, polynomial);
  const shifts = values.map((value, i) => {
    const fromSolving = absoluteDot(lagrange[i], hankelResidual).div(weights[i]);
    return fromSolving.plus(absoluteDot(polynomial, powers(value, polynomial.length))).div(slopes[i].abs());
  });

  const vandermondeResidual = residualBound(vandermondeFactors, weights);
  const derivative = (i: number, j: number) =>
    i === j ? tilts[i] : slopes[j].div(slopes[i]).div(differences[j][i]);
  const weightError = (i: number) =>
    total(shifts.map((shift, j) => shift.times(weights[j]).times(derivative(i, j).abs()))).plus(
      absoluteDot(lagrange[i], vandermondeResidual),
    );
  return {
    values: shifts.map((shift, i) => shift.div(values[i])),
    weights: weights.map((weight, i) => weightError(i).div(weight)),
  };
}

/** Pᵀ|L||U||x|. Pivoting can make it far larger than |A||x|, which is how this route loses digits of its own. */
function residualBound({ entries, order }: Factors<Decimal>, solution: readonly Decimal[]): Decimal[] {
  const sizes = entries.map((row) => row.map(wideAbsolute));
  const upper = sizes.map((row, i) => absoluteDot(row.slice(i), solution.slice(i)));
  const both = sizes.map((row, i) => absoluteDot(row.slice(0, i), upper).plus(upper[i]));
  return order.map((_, row) => both[order.indexOf(row)]);
}
