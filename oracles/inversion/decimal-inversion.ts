import { type Decimal, type DecimalContext, decimalSum } from "../arithmetic/decimal.js";
import { type Approximation, riseUntilAgreed } from "../arithmetic/rise-until-agreed.js";
import { realRoots } from "../polynomials/real-roots.js";
import { decimalRoots } from "./decimal-roots.js";
import { hankelPolynomial } from "./hankel.js";
import { type InversionOutcome, judge } from "./outcome.js";

/**
 * The inversion as the paper describes it, in decimal.js: Γs = −b, the roots of Q, then a Vandermonde system.
 * No finite precision can show that det Γ, a difference of roots or a root is exactly zero, so those three facts
 * come from the exact `integers`. Everything else comes from `approximate`, the moments at a working precision.
 */
export function invertInDecimal(
  approximate: (Context: DecimalContext) => Approximation[],
  integers: readonly bigint[],
  digits: number,
): InversionOutcome {
  const q = hankelPolynomial(integers);
  if (!q) return { status: "no-solution", case: "singular" };
  if (realRoots(q).kind === "repeated") return { status: "no-solution", case: "repeated-roots" };
  const [, ...texts] = riseUntilAgreed(digits, (Context) =>
    solveMomentEquations(Context, jitter(Context, approximate(Context)), q[0] === 0n),
  );
  if (texts.length === 1) return { status: "no-solution", case: "complex-roots" };
  return judge({ values: texts.slice(0, texts.length / 2), weights: texts.slice(texts.length / 2) });
}

/**
 * Disturbs the last digits of each moment, differently at each precision. Otherwise two precisions could round
 * away the same small part of the moments, and agree on the answer to another question.
 */
function jitter(Context: DecimalContext, moments: Approximation[]): Decimal[] {
  return moments.map(({ value, magnitude = value }, k) => {
    const noise = Context.mul(magnitude, `1e${3 - Context.precision}`);
    return value.plus(noise.times(Math.sin((k + 1) ** 2 * Context.precision)));
  });
}

/** |det Γ| and then the values and weights; or, if a root is complex, |det Γ| and the largest imaginary part. */
function solveMomentEquations(Context: DecimalContext, moments: Decimal[], hasZeroRoot: boolean): Decimal[] {
  const size = moments.length / 2;
  const indices = Array.from({ length: size }, (_, i) => i);
  const hankel = indices.map((i) => [...moments.slice(i, i + size), moments[i + size].negated()]);
  const { solution, determinant } = solveLinear(Context, hankel);
  if (!solution.every((coefficient) => coefficient.isFinite())) return [new Context(Number.NaN)];

  const roots = decimalRoots(Context, [...solution.slice(hasZeroRoot ? 1 : 0), new Context(1)]);
  const noise = `1e-${Context.precision >> 1}`;
  const complex = roots.filter((root) => root.im.abs().greaterThan(root.size().times(noise)));
  if (complex.length > 0) return [determinant, Context.max(...complex.map((root) => root.im.abs()))];

  const values = [...roots.map((root) => root.re), ...(hasZeroRoot ? [new Context(0)] : [])];
  values.sort((a, b) => a.comparedTo(b));
  const vandermonde = indices.map((k) => [...values.map((value) => value.toPower(k)), moments[k]]);
  return [determinant, ...values, ...solveLinear(Context, vandermonde).solution];
}

/** Gaussian elimination with partial pivoting on rows [A | b], in place. Also gives |det A|. */
function solveLinear(
  Context: DecimalContext,
  rows: Decimal[][],
): { solution: Decimal[]; determinant: Decimal } {
  const size = rows.length;
  let determinant = new Context(1);
  for (let k = 0; k < size; k++) {
    for (let i = k + 1; i < size; i++) {
      if (rows[i][k].abs().greaterThan(rows[k][k].abs())) [rows[k], rows[i]] = [rows[i], rows[k]];
    }
    determinant = determinant.times(rows[k][k].abs());
    for (const row of rows.slice(k + 1)) {
      const factor = row[k].dividedBy(rows[k][k]);
      for (let j = k + 1; j <= size; j++) row[j] = row[j].minus(factor.times(rows[k][j]));
    }
  }
  const solution: Decimal[] = [];
  for (let i = size - 1; i >= 0; i--) {
    const known = solution.map((unknown, j) => unknown.times(rows[i][i + 1 + j]));
    solution.unshift(rows[i][size].minus(decimalSum(Context, known)).dividedBy(rows[i][i]));
  }
  return { solution, determinant };
}
