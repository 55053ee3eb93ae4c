import { COMPENSATED_MOMENTS } from "../moments/compensated-moments.js";

const SIZE = COMPENSATED_MOMENTS / 2 + 1;
const MOST_STEPS = 20;

/** The monic orthogonal polynomials p_k and p_(k−1), constant term first. */
const current = new Float64Array(SIZE);
const previous = new Float64Array(SIZE);
const deflated = new Float64Array(SIZE);

/**
 * A plain float64 guess at the solution: the Gauss rule of the moments, whose nodes are the eigenvalues of
 * their Jacobi matrix. Γ is never formed. Where the nodes are complex the guess holds NaN.
 */
export function gaussRule(
  moments: Float64Array,
  size: number,
  nodes: Float64Array,
  weights: Float64Array,
): void {
  const norm = threeTermRecurrence(moments, size);
  for (let j = 0; j <= size; j++) deflated[j] = current[j];
  for (let i = 0; i < size; i++) nodes[i] = takeLowestRoot(size - i);
  for (let i = 0; i < size; i++) {
    // Christoffel's formula: c_i = ⟨p_(L−1)²⟩/(p_(L−1)(ρ_i)·p_L′(ρ_i)).
    let product = 0;
    for (let j = size - 1; j >= 0; j--) product = product * nodes[i] + previous[j];
    for (let j = 0; j < size; j++) if (j !== i) product *= nodes[i] - nodes[j];
    weights[i] = norm / product;
  }
}

/** Runs p_(k+1) = (x − α_k)p_k − β_k p_(k−1) up to p_L = Q, and returns ⟨p_(L−1)²⟩. */
function threeTermRecurrence(moments: Float64Array, size: number): number {
  for (let j = 0; j <= size; j++) current[j] = previous[j] = 0;
  current[0] = 1;
  let lastNorm = 1;
  let lastTrace = 0;
  for (let k = 0; k < size; k++) {
    let norm = 0;
    let shifted = 0;
    for (let j = 0; j <= k; j++) {
      norm += current[j] * moments[k + j];
      shifted += current[j] * moments[k + j + 1];
    }
    const trace = shifted / norm;
    const alpha = trace - lastTrace;
    const beta = norm / lastNorm;
    for (let j = k + 1; j >= 0; j--) {
      const next = (j > 0 ? current[j - 1] : 0) - alpha * current[j] - beta * previous[j];
      previous[j] = current[j];
      current[j] = next;
    }
    lastNorm = norm;
    lastTrace = trace;
  }
  return lastNorm;
}

/** Finds the lowest root of `deflated` by Laguerre's iteration from the left, and divides it out. */
function takeLowestRoot(n: number): number {
  const mean = -deflated[n - 1] / n;
  if (n === 1) return mean;
  // Samuelson's inequality bounds the roots from below, and is the lower root itself for n = 2.
  let x = mean - Math.sqrt((n - 1) * ((n - 1) * mean * mean - (2 * deflated[n - 2]) / n));
  for (let step = 0; n > 2 && step < MOST_STEPS; step++) {
    let value = 1;
    let slope = 0;
    let halfCurvature = 0;
    for (let j = n - 1; j >= 0; j--) {
      halfCurvature = halfCurvature * x + slope;
      slope = slope * x + value;
      value = value * x + deflated[j];
    }
    const spread = Math.sqrt((n - 1) * ((n - 1) * slope * slope - 2 * n * value * halfCurvature));
    const change = (n * value) / (slope < 0 ? slope - spread : slope + spread);
    x -= change;
    // Convergence is cubic, so the next change would be lost in rounding.
    if (!(Math.abs(change * halfCurvature) > 1e-5 * Math.abs(slope))) break;
  }
  let carry = 1;
  for (let j = n - 1; j >= 0; j--) {
    const next = deflated[j] + carry * x;
    deflated[j] = carry;
    carry = next;
  }
  return x;
}
