import type { Decimal } from "../../../oracles/arithmetic/decimal.js";
import { hermitianEigenvalues } from "../../../src/linear-algebra/hermitian-eigenvalues.js";
import type { Basis } from "./basis.js";
import { polynomialWithRoots, powers } from "./polynomials.js";
import { total, Wide } from "./wide-numbers.js";

/** cond₂ Γ to 12 digits. These are decimal strings, since they can pass the range of a double. */
export interface Conditioning {
  readonly raw: string;
  /** With the values divided by their mean. */
  readonly scaled: string;
  /** With the values moved to mean 0 and scaled to variance 1. */
  readonly centred: string;
}

export function conditioningOf(basis: Basis): Conditioning {
  const { values, weights, moments, differences } = basis;
  const deviations = differences.map((row) =>
    total(row.map((difference, j) => difference.times(weights[j]))),
  );
  const variance = total(deviations.map((deviation, i) => deviation.pow(2).times(weights[i])));
  return {
    raw: conditionNumber(basis, values, new Wide(1)),
    scaled: conditionNumber(basis, values, moments[1]),
    centred: conditionNumber(basis, deviations, variance.isZero() ? new Wide(1) : variance.sqrt()),
  };
}

/**
 * λ_max(Γ)·λ_max(Γ⁻¹) for the values `positions`/`unit`, where Γ = Σ c_i v_i v_iᵀ over their power vectors and
 * Γ⁻¹ = Σ ℓ_i ℓ_iᵀ/c_i. A largest eigenvalue is perfectly conditioned, so no digit is lost at any cond₂ Γ.
 */
function conditionNumber({ weights, slopes }: Basis, positions: readonly Decimal[], unit: Decimal): string {
  const nodes = positions.map((position) => position.div(unit));
  const roots = weights.map((weight) => weight.sqrt());
  const direct = nodes.map((node, i) => powers(node, nodes.length).map((power) => power.times(roots[i])));
  const inverse = slopes.map((slope, i) => {
    const factor = unit.pow(nodes.length - 1).div(slope.times(roots[i]));
    return polynomialWithRoots(nodes.toSpliced(i, 1)).map((coefficient) => coefficient.times(factor));
  });
  return squaredNorm(direct).times(squaredNorm(inverse)).toSignificantDigits(12).toString();
}

/** ‖A‖₂² of a square matrix. */
function squaredNorm(matrix: readonly (readonly Decimal[])[]): Decimal {
  const unit = Wide.max(...matrix.flat().map((entry) => entry.abs()));
  const rows = matrix.map((row) => row.map((entry) => entry.div(unit).toNumber()));
  const gram = rows.flatMap((x) => rows.map((y) => x.reduce((sum, entry, k) => sum + entry * y[k], 0)));
  const eigenvalues = hermitianEigenvalues({ size: rows.length, real: Float64Array.from(gram) });
  return unit.pow(2).times(eigenvalues[rows.length - 1]);
}
