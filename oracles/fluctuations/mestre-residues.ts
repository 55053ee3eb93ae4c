import { absolute, floorSquareRoot, shift, sumOf } from "../arithmetic/integer.js";
import { divide, dyadic, multiply, type Rational, rational } from "../arithmetic/rational.js";
import { bitsFor } from "../arithmetic/rise-until-proved.js";
import { InputError } from "../input/input-error.js";
import type { IntegerModel } from "../input/integer-model.js";
import { clusterRule, type Span } from "./cluster-rule.js";
import { type FixedModel, fixedModel } from "./fixed-model.js";
import { realBranch } from "./real-branch.js";
import { symmetricMatrix } from "./symmetric-matrix.js";

// Write T_kl = c² c_k c_l Θ_kl = −∮_k ∮_l log D dw₁dw₂/(2πi)². The inner integral is a residue at the one zero of
// D within contour k, which is the other root ζ_k of z(w) = z(w₂) there. Pressing the outer contour onto
// cluster l then leaves, for k ≠ l, a real integral with an integrand of one sign:
//
//     T_kl = (1/π) ∫ ζ_k′(x) Im w(x + i0) dx  over cluster l.
//
// Summing the residues over k shows that row l of T sums to a_l = c c_l ρ_l², which gives the diagonal without
// cancellation. T_kl and T_lk come from different clusters and different rules, so their agreement is the check.

/** Mestre's Θ for complex data, to `digits` agreed digits. */
export function mestreByResidues(model: IntegerModel, digits: number): Rational[][] {
  const needed = bitsFor(digits);
  const size = model.values.length;
  const scales = model.shares.map((share) => divide(model.unit, rational(share, model.denominator)));
  for (const accuracy of [needed + 12, Math.ceil(1.3 * needed) + 40, 2 * needed + 100]) {
    const fixed = fixedModel(model, accuracy);
    const rows = scales.map((_, l) => (size > 1 ? couplings(fixed, l, accuracy) : [0n]));
    const agree = (k: number, l: number) =>
      k === l || absolute(rows[l][k] - rows[k][l]) < shift(-rows[l][k], -needed);
    if (!symmetricMatrix(size, agree).flat().every(Boolean)) continue;
    return symmetricMatrix(size, (k, l) => {
      const entry = k === l ? fixed.strengths[k] - sumOf(rows[k]) : rows[k][l];
      return multiply(dyadic(entry, -2 * fixed.point), multiply(scales[k], scales[l]));
    });
  }
  throw new InputError(
    `${digits} digits of Mestre's covariance do not stand at twice that working precision`,
  );
}

/** T_kl for every k, with 0 in place of T_ll. */
function couplings(model: FixedModel, l: number, accuracy: number): bigint[] {
  const { values, strengths, mean } = model;
  const nodes = clusterRule(spanOf(model, l), model.bits, accuracy, l);
  const points = nodes.map((node) => node.x);
  const others = values.flatMap((value, k) =>
    k === l ? [] : [{ k, distance: values[l] - value, branch: realBranch(model, k, points) }],
  );
  const row = values.map(() => 0n);
  const bits = BigInt(model.bits);
  for (const [j, { x, weight }] of nodes.entries()) {
    // The two remaining roots are w and its conjugate. Vieta's formulas give 2 Re(w − ρ_l) and |w − ρ_l|².
    let twiceReal = x - mean - values[l];
    let squaredModulus = strengths[l];
    for (const { distance, branch } of others) {
      twiceReal -= branch[j].offset;
      squaredModulus = (squaredModulus * distance) / (distance - branch[j].offset);
    }
    const mass =
      (weight * floorSquareRoot(absolute(squaredModulus - ((twiceReal * twiceReal) >> 2n)))) << bits;
    for (const { k, branch } of others) row[k] -= mass / branch[j].excess;
  }
  return row;
}

/** Cluster l between its neighbours. An outermost cluster gets a stand-in for the missing one, far enough away. */
function spanOf({ clusters }: FixedModel, l: number): Span {
  const { low, high } = clusters[l];
  const left = l > 0 ? clusters[l - 1].high : low - 16n * (clusters[l + 1].low - low);
  const right = l + 1 < clusters.length ? clusters[l + 1].low : high + 16n * (high - left);
  return { left, low, high, right };
}
