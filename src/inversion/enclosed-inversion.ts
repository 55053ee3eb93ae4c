import { type Arithmetic, type Ball, sign } from "../arithmetic/ball.js";
import { withRisingPrecision } from "../arithmetic/rising-precision.js";
import type { MomentSource } from "../moments/enclosed-moments.js";
import { classify, unscale } from "./classify.js";
import { inversionCondition } from "./condition.js";
import { type Polynomial, realRoots } from "./real-roots.js";
import type { InversionResult } from "./result.js";
import { solveVandermonde } from "./vandermonde.js";

/** The higher tiers: the paper's three steps on balls, which settle every case in the end. */
export function enclosedInversion(source: MomentSource): InversionResult {
  return withRisingPrecision((arithmetic): InversionResult => {
    const tier = arithmetic.name;
    const { moments, valueUnit, weightUnit } = source(arithmetic);
    const polynomial = nodePolynomial(moments, arithmetic);
    if (!polynomial) return { status: "no-solution", case: "singular", tier };
    const roots = realRoots(polynomial, arithmetic);
    if (!roots) return { status: "no-solution", case: "complex-roots", tier };
    if (new Set(roots).size < roots.length) return { status: "no-solution", case: "repeated-roots", tier };
    return classify(
      [...unscale(roots, valueUnit), ...unscale(solveVandermonde(roots, moments), weightUnit)],
      (numbers) => ({ values: numbers.slice(0, roots.length), weights: numbers.slice(roots.length) }),
      ({ values, weights }) => inversionCondition(values, weights),
      tier,
    );
  });
}

/**
 * ±det Γ·Q, or undefined if Γ is singular. Bareiss's elimination solves Γs = −b with exact divisions only,
 * and unlike a three-term recurrence it can pivot around a leading minor that vanishes.
 */
function nodePolynomial(moments: Ball[], { of }: Arithmetic): Polynomial | undefined {
  const size = moments.length / 2;
  const rows = Array.from({ length: size }, (_, i) => moments.slice(i, i + size + 1));
  let determinant = of(1);
  for (let k = 0; k < size; k++) {
    const found = rows.findIndex((row, i) => i >= k && !row[k].containsZero());
    if (found < 0 && rows.slice(k).every((row) => sign(row[k]) === 0)) return undefined;
    [rows[k], rows[found]] = [rows[found], rows[k]];
    const pivot = rows[k];
    for (const row of rows.filter((other) => other !== pivot)) {
      for (let j = k + 1; j <= size; j++) {
        row[j] = row[j].times(pivot[k]).minus(row[k].times(pivot[j])).over(determinant);
      }
    }
    determinant = pivot[k];
  }
  return [determinant, ...rows.map((row) => row[size].negated()).reverse()];
}
