import { largest } from "../judging/tolerance/arrays.js";

/** These loops run over up to 50,000 eigenvalues, so they work in place. */

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let j = 0; j < a.length; j++) total += a[j] * b[j];
  return total;
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let j = 0; j < target.length; j++) target[j] += factor * source[j];
}

/** The shortest x with rows · x = right, by Gram–Schmidt on the rows. */
function shortestSolution(rows: readonly Float64Array[], right: readonly number[]): Float64Array {
  const basis: { direction: Float64Array; square: number }[] = [];
  const solution = new Float64Array(rows[0].length);
  for (const [k, row] of rows.entries()) {
    const rest = row.slice();
    for (const { direction, square } of basis) addMultiple(rest, -dot(rest, direction) / square, direction);
    const square = dot(rest, rest);
    addMultiple(solution, (right[k] - dot(row, solution)) / square, rest);
    basis.push({ direction: rest, square });
  }
  return solution;
}

/** λᵏ over the wanted Σλᵏ, a row for each k. */
function sharesOf(eigenvalues: Float64Array, powerSums: readonly number[]): Float64Array[] {
  const powers = new Float64Array(eigenvalues.length).fill(1);
  return powerSums.map((total) => {
    const row = new Float64Array(powers.length);
    for (let j = 0; j < row.length; j++) {
      powers[j] *= eigenvalues[j];
      row[j] = powers[j] / total;
    }
    return row;
  });
}

/** Below this residual each step squares it, so one that does not halve it has met the rounding of the sums. */
const CONVERGING = 1e-9;

/**
 * Moves positive eigenvalues as little as possible, so that their power sums Σλ, Σλ², … become `powerSums`.
 * Equal eigenvalues stay equal. This is Gauss–Newton on log λ; if it stalls, the result is still a spectrum.
 */
export function fitPowerSums(eigenvalues: readonly number[], powerSums: readonly number[]): number[] {
  const current = Float64Array.from(eigenvalues);
  const ones = new Float64Array(current.length).fill(1);
  for (let iteration = 0, before = Number.POSITIVE_INFINITY; iteration < 30; iteration++) {
    const shares = sharesOf(current, powerSums);
    const residuals = shares.map((row, k) => (1 - dot(row, ones)) / (k + 1));
    const residual = largest(residuals);
    if (residual < 2 * Number.EPSILON || (residual < CONVERGING && residual > before / 2)) break;
    before = residual;
    const step = shortestSolution(shares, residuals);
    const longest = largest(step);
    if (!Number.isFinite(longest)) break;
    const damping = Math.min(1, 0.25 / longest);
    for (let j = 0; j < current.length; j++) current[j] *= Math.exp(damping * step[j]);
  }
  return [...current];
}
