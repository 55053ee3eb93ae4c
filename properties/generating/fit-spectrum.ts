import { largest } from "../judging/tolerance/arrays.js";

/** These loops run over up to 50,000 eigenvalues, so they work in place. */

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let j = 0; j < a.length; j++) total += a[j] * b[j];
  return total;
}

/** Adds a multiple of `source` to `target`, and in the same pass takes the sum's product with `next`. */
function addAndDot(target: Float64Array, factor: number, source: Float64Array, next: Float64Array): number {
  let total = 0;
  for (let j = 0; j < target.length; j++) {
    target[j] += factor * source[j];
    total += target[j] * next[j];
  }
  return total;
}

/** The shortest x with rows · x = right, by Gram–Schmidt, which overwrites the rows. */
function shortestSolution(rows: readonly Float64Array[], right: readonly number[]): Float64Array {
  const solution = new Float64Array(rows[0].length);
  const squares: number[] = [];
  let reached = 0;
  for (const [k, row] of rows.entries()) {
    let product = dot(row, rows[0]);
    for (let i = 0; i < k; i++) product = addAndDot(row, -product / squares[i], rows[i], rows[i + 1]);
    squares.push(product);
    reached = addAndDot(solution, (right[k] - reached) / product, row, rows[k + 1] ?? row);
  }
  return solution;
}

/** Turns `powers` from λᵏ⁻¹ into λᵏ, and `shares` into those over the wanted Σλᵏ. Gives the sum of the shares. */
function nextShares(
  shares: Float64Array,
  powers: Float64Array,
  eigenvalues: Float64Array,
  wanted: number,
): number {
  let total = 0;
  for (let j = 0; j < shares.length; j++) {
    powers[j] *= eigenvalues[j];
    shares[j] = powers[j] / wanted;
    total += shares[j];
  }
  return total;
}

/** Below this residual each step squares it, so one that does not halve it has met the rounding of the sums. */
const CONVERGING = 1e-9;

/**
 * Moves positive eigenvalues as little as possible, so that their power sums Σλ, Σλ², … become `powerSums`.
 * Equal eigenvalues stay equal. This is Gauss–Newton on log λ; if it stalls, the result is still a spectrum.
 */
export function fitPowerSums(eigenvalues: readonly number[], powerSums: readonly number[]): Float64Array {
  const current = new Float64Array(eigenvalues);
  const powers = new Float64Array(current.length);
  const shares = powerSums.map(() => new Float64Array(current.length));
  for (let iteration = 0, before = Number.POSITIVE_INFINITY; iteration < 30; iteration++) {
    powers.fill(1);
    const residuals = shares.map((row, k) => (1 - nextShares(row, powers, current, powerSums[k])) / (k + 1));
    const residual = largest(residuals);
    if (residual < 2 * Number.EPSILON || (residual < CONVERGING && residual > before / 2)) break;
    before = residual;
    const step = shortestSolution(shares, residuals);
    const longest = largest(step);
    if (!Number.isFinite(longest)) break;
    const damping = Math.min(1, 0.25 / longest);
    for (let j = 0; j < current.length; j++) current[j] *= Math.exp(damping * step[j]);
  }
  return current;
}
