import type { Decimal, DecimalContext } from "../arithmetic/decimal.js";
import { solveLinear } from "../arithmetic/decimal-linear.js";
import { firstPrecision, riseUntilAgreed, tryToAgree } from "../arithmetic/rise-until-agreed.js";
import type { Precision } from "../input/options.js";
import type { DecimalMoments } from "../moments/contour-moments.js";
import type { IntegerMoments } from "../moments/exact-moments.js";
import { realRoots } from "../polynomials/real-roots.js";
import { decimalRoots, largestImaginaryPart } from "./decimal-roots.js";
import { hankelPolynomial } from "./hankel.js";
import { jitter } from "./jitter.js";
import { type InversionOutcome, judge } from "./outcome.js";

/** Digits that each distinct value usually costs. */
const LOSS_PER_VALUE = 3;

/**
 * The inversion as the paper describes it, in decimal.js: Γs = −b, the roots of Q, then a Vandermonde system.
 * No finite precision can show that det Γ, a difference of roots or a root is exactly zero. So where the digits do not
 * stand at twice the usual precision, and only there, those three facts come from the `exact` moments.
 */
export function invertInDecimal(
  moments: DecimalMoments,
  distinct: number,
  exact: () => IntegerMoments,
  { digits, limit }: Precision,
): InversionOutcome {
  const solve = (hasZeroRoot: boolean) => (Context: DecimalContext) =>
    solveMomentEquations(Context, jitter(Context, moments.at(Context)), hasZeroRoot);
  const loss = moments.loss + LOSS_PER_VALUE * distinct;
  const usual = firstPrecision(digits, loss);
  let texts = tryToAgree(digits, solve(false), { loss, limit: Math.min(2 * usual, limit) });
  if (!texts) {
    const q = hankelPolynomial(exact().integers);
    if (!q) return { status: "no-solution", case: "singular" };
    if (realRoots(q).kind === "repeated") return { status: "no-solution", case: "repeated-roots" };
    texts = riseUntilAgreed(digits, solve(q[0] === 0n), { loss: loss + usual, limit });
  }
  if (texts.length === 2) return { status: "no-solution", case: "complex-roots" };
  return judge({ values: texts.slice(1, distinct + 1), weights: texts.slice(distinct + 1) });
}

/** |det Γ| and then the values and weights; or, if a root is complex, |det Γ| and the largest imaginary part. */
function solveMomentEquations(Context: DecimalContext, moments: Decimal[], hasZeroRoot: boolean) {
  const size = moments.length / 2;
  const indices = Array.from({ length: size }, (_, i) => i);
  const hankel = indices.map((i) => moments.slice(i, i + size));
  const { solutions, determinant } = solveLinear(Context, hankel, [
    moments.slice(size).map((b) => b.negated()),
  ]);
  const monic = [...solutions[0], new Context(1)];
  if (!monic.every((coefficient) => coefficient.isFinite())) return undefined;

  const roots = decimalRoots(Context, hasZeroRoot ? monic.with(0, new Context(0)) : monic);
  const imaginary = largestImaginaryPart(Context, roots);
  if (imaginary) return [determinant, imaginary];

  const values = roots.map((root) => root.re).sort((a, b) => a.comparedTo(b));
  const vandermonde = indices.map((k) => values.map((value) => value.toPower(k)));
  return [determinant, ...values, ...solveLinear(Context, vandermonde, [moments]).solutions[0]];
}
