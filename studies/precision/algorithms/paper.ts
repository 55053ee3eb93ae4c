import type { Arithmetic } from "../arithmetic/arithmetic.js";
import { solve } from "./elimination.js";
import { realRoots } from "./laguerre.js";
import { type Failure, hankel, type Solution } from "./solution.js";

/** The matrix whose row k holds the values' k-th powers. */
export function vandermonde<Real>(
  { multiply, constant }: Arithmetic<Real>,
  values: readonly Real[],
): Real[][] {
  const rows = [values.map(() => constant(1))];
  for (let k = 1; k < values.length; k++)
    rows.push(rows[k - 1].map((power, i) => multiply(power, values[i])));
  return rows;
}

/** The paper's route: Γs = −b gives Q, its roots are the values, and a Vandermonde system gives the weights. */
export function paperRoute<Real>(
  arithmetic: Arithmetic<Real>,
  moments: readonly Real[],
): Solution<Real> | Failure {
  const distinct = moments.length / 2;
  const coefficients = solve(arithmetic, hankel(moments), moments.slice(distinct).map(arithmetic.negate));
  if (!coefficients) return "singular";
  const values = realRoots(arithmetic, [...coefficients, arithmetic.constant(1)]);
  if (!values) return "complex-roots";
  const weights = solve(arithmetic, vandermonde(arithmetic, values), moments.slice(0, distinct));
  return weights ? { values, weights } : "singular";
}
