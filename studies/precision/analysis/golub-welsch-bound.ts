import type { Decimal } from "../../../oracles/arithmetic/decimal.js";
import { jacobiMatrix } from "../algorithms/golub-welsch.js";
import type { Tridiagonal } from "../algorithms/tridiagonal-qr.js";
import type { Basis } from "./basis.js";
import type { ExactRun } from "./exact-run.js";
import type { Amplification } from "./sensitivity.js";
import { absoluteDot, total, Wide, wideAbsolute } from "./wide-numbers.js";

/**
 * Cholesky's errors perturb the Jacobi matrix by a tridiagonal E, and the QR steps by u·ρ_L in norm. With
 * its eigenvectors z_i, whose entries are √c_i p_k(ρ_i) for the orthonormal polynomials p_k,
 *
 *     δρ_i = z_iᵀEz_i        δ√c_i = Σ_{j≠i} √c_j z_jᵀEz_i/(ρ_i − ρ_j)
 */
export function golubWelschBound(basis: Basis, run: ExactRun): Amplification | undefined {
  const { values, weights, differences } = basis;
  const matrix = jacobiMatrix(run.arithmetic, run.moments);
  if (!matrix) return undefined;
  const roots = weights.map((weight) => weight.sqrt());
  const vectorAt = (x: Decimal, i: number) =>
    monicPolynomials(run, matrix, x).map((entry) => entry.times(roots[i]));
  // The zeros are positive, so at −ρ the terms of each polynomial all have one sign.
  const majorants = run.nodes.map((node, i) => vectorAt(node.neg(), i));
  const couplings = matrix.offDiagonal.map(wideAbsolute);
  const norms = [new Wide(1)];
  for (const [k, coupling] of couplings.entries()) norms.push(norms[k].times(coupling));
  const error = choleskyError(couplings, norms, majorants);

  const vectors = run.nodes.map((node, i) =>
    vectorAt(node, i)
      .slice(0, -1)
      .map((entry, k) => entry.div(norms[k])),
  );
  const images = vectors.map((vector) => timesVector(error, vector));
  const mixing = (i: number, j: number) => absoluteDot(vectors[j], images[i]).plus(values[values.length - 1]);
  const leak = (i: number, j: number) =>
    i === j ? new Wide(1) : roots[j].times(mixing(i, j)).div(differences[i][j]).abs();
  return {
    values: values.map((value, i) => mixing(i, i).div(value)),
    weights: roots.map((root, i) =>
      total(roots.map((_, j) => leak(i, j)))
        .times(2)
        .div(root),
    ),
  };
}

/** |π₀(x)|…|π_L(x)|, by π_{k+1} = (x − α_k)π_k − β_{k−1}²π_{k−1}. */
function monicPolynomials(
  { arithmetic }: ExactRun,
  { diagonal, offDiagonal }: Tridiagonal<Decimal>,
  x: Decimal,
) {
  const list = [arithmetic.constant(1)];
  for (const [k, centre] of diagonal.entries()) {
    const earlier = k === 0 ? 0 : list[k - 1].times(offDiagonal[k - 1]).times(offDiagonal[k - 1]);
    list.push(x.minus(centre).times(list[k]).minus(earlier));
  }
  return list.map(wideAbsolute);
}

/**
 * Γ is totally positive, so Cholesky's backward error u|Rᵀ||R| is uΓ. It moves r_kk² by at most u|π_k|ᵀΓ|π_k|,
 * and s_k by at most u|π_k|ᵀΓ|π_{k+1}|/r_kk². `norms` are the r_kk.
 */
function choleskyError(couplings: Decimal[], norms: Decimal[], majorants: Decimal[][]): Tridiagonal<Decimal> {
  const form = (k: number, l: number) =>
    total(majorants.map((row) => row[k].times(row[l]))).div(norms[k].pow(2));
  const sums = norms.map((_, k) => form(k, k + 1));
  return {
    diagonal: sums.map((sum, k) => sum.plus(sums[k - 1] ?? 0)),
    offDiagonal: couplings.map((coupling, k) => coupling.times(form(k, k).plus(form(k + 1, k + 1))).div(2)),
  };
}

function timesVector({ diagonal, offDiagonal }: Tridiagonal<Decimal>, vector: readonly Decimal[]): Decimal[] {
  return vector.map((entry, k) =>
    entry
      .times(diagonal[k])
      .plus(offDiagonal[k - 1]?.times(vector[k - 1]) ?? 0)
      .plus(offDiagonal[k]?.times(vector[k + 1]) ?? 0),
  );
}
