import type { Ball } from "../arithmetic/ball.js";

/** The y with Σ_i y_i·nodes_i^k = moments_k for k < n, by Björck and Pereyra's O(n²) elimination. */
export function solveVandermonde(nodes: Ball[], moments: Ball[]): Ball[] {
  const n = nodes.length;
  const y = moments.slice(0, n);
  for (let k = 0; k < n - 1; k++) {
    for (let i = n - 1; i > k; i--) y[i] = y[i].minus(nodes[k].times(y[i - 1]));
  }
  for (let k = n - 2; k >= 0; k--) {
    for (let i = k + 1; i < n; i++) y[i] = y[i].over(nodes[i].minus(nodes[i - k - 1]));
    for (let i = k; i < n - 1; i++) y[i] = y[i].minus(y[i + 1]);
  }
  return y;
}
