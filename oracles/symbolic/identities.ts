import { readCount } from "../input/number.js";
import { MAX_FORMULA_ORDER } from "./catalogue.js";
import { determinant, hankelMatrix, jacobianMatrix, weightedDifferences } from "./determinants.js";
import { limitingMoment, momentEstimate, printedLemma } from "./moment-maps.js";
import type { Polynomial } from "./polynomial.js";
import { range } from "./series.js";
import { populationMoment, sampleMoment } from "./variables.js";

/** A statement, as pairs of polynomials that it says are the same. */
interface Identity {
  statement: string;
  sides: [Polynomial, Polynomial][];
}

const MAX_DETERMINANT_DISTINCT = 4;

/** The algebra on which the estimator rests, with both sides of each statement derived apart and fully expanded. */
export function identities(order: number): Identity[] {
  const orders = range(1, readCount(order, "order", MAX_FORMULA_ORDER));
  const sizes = range(1, MAX_DETERMINANT_DISTINCT);
  const estimates = new Map(orders.map((k) => [`gamma${k}`, momentEstimate(k)]));
  const limits = new Map(orders.map((k) => [`m${k}`, limitingMoment(k)]));
  const lastPrinted = Math.max(order, 2);
  return [
    {
      statement: `γ̂_k(m(γ)) = γ_k for k ≤ ${order}`,
      sides: [...estimates.values()].map((estimate, i) => [
        estimate.substitute(limits),
        populationMoment(i + 1),
      ]),
    },
    {
      statement: `m_k(γ̂(m)) = m_k for k ≤ ${order}`,
      sides: [...limits.values()].map((limit, i) => [limit.substitute(estimates), sampleMoment(i + 1)]),
    },
    {
      statement: `Lemma 1 as printed = −γ̂_{k+1} for 2 ≤ k ≤ ${lastPrinted}`,
      sides: range(2, lastPrinted).map((k) => [printedLemma(k), momentEstimate(k + 1).scaled(-1)]),
    },
    {
      statement: `det Γ = Π c_i Π_{i<j} (ρ_j − ρ_i)² for L ≤ ${MAX_DETERMINANT_DISTINCT}`,
      sides: sizes.map((size) => [determinant(hankelMatrix(size)), weightedDifferences(size, 2)]),
    },
    {
      statement: `det J = (−1)^(L(L−1)/2) Π c_i Π_{i<j} (ρ_j − ρ_i)⁴ for L ≤ ${MAX_DETERMINANT_DISTINCT}`,
      sides: sizes.map((size) => [
        determinant(jacobianMatrix(size)),
        weightedDifferences(size, 4).scaled((-1) ** ((size * (size - 1)) / 2)),
      ]),
    },
  ];
}

export function holds({ sides }: Identity): boolean {
  return sides.every(([left, right]) => left.equals(right));
}
