import { multiply, type Rational, rational } from "../arithmetic/rational.js";
import { riseUntilProved } from "../arithmetic/rise-until-proved.js";
import type { IntegerMoments } from "../moments/exact-moments.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { byPosition, encloseRoot, realRoots, refine } from "../polynomials/real-roots.js";

/** The polynomial whose L roots, times `unit`, have the moments γ₁…γ_L when each has weight γ₀/L. */
export function newtonGirard(moments: IntegerMoments): { polynomial: Polynomial; unit: Rational } {
  const [total, ...higher] = moments.integers;
  // In units of 1/total the power sums are integers, and so is L! times each coefficient.
  const powerSums = higher.map((moment, i) => BigInt(higher.length) * moment * total ** BigInt(i));
  const descending = [higher.reduce((factorial, _, i) => factorial * BigInt(i + 1), 1n)];
  for (let k = 1; k <= higher.length; k++) {
    const sum = descending.reduce(
      (partial, coefficient, i) => partial + coefficient * powerSums[k - 1 - i],
      0n,
    );
    descending.push(-sum / BigInt(k));
  }
  return { polynomial: descending.reverse(), unit: multiply(moments.unit, rational(1n, total)) };
}

/** Those roots, ascending and proved, each as often as it occurs. Undefined if any is complex. */
export function solveEqualWeights(moments: IntegerMoments, digits: number): string[] | undefined {
  const { polynomial, unit } = newtonGirard(moments);
  const found = realRoots(polynomial);
  if (found.kind === "complex") return undefined;
  let roots = found.roots;
  return riseUntilProved(digits, (bits) => {
    // Brackets that still overlap when they print hold the same digits, so their order does not matter.
    roots = roots.map((root) => refine(root, bits)).sort(byPosition);
    return roots.map((root) => encloseRoot(root, unit));
  });
}
