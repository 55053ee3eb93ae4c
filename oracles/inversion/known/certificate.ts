// Proofs, in integers, about the equations Σ m_i x_i^k = p_k (k = 1…L) under x₁ ≤ … ≤ x_L.
//
// Both rest on counting signs. If two ordered points x ≠ y share p₁…p_n, the difference of their distribution
// functions is orthogonal to all polynomials of degree below n, so it changes sign at least n times; and its signs
// are those of the sequence y_i − x_i. With n = L that is impossible, so a solution is unique. Within an atom of y
// the sequence can only fall. So if y has n atoms and every other one is single, it changes sign at most n times
// and in a fixed order, which makes y the only extreme of p_(n+1) among the points that share p₁…p_n.
import { absolute, largest, productOf, signOf, sumOf } from "../../arithmetic/integer.js";
import { type Atom, gapsBetween, newtonStep, nextResidual, pivotsOf } from "./power-sums.js";

/** The atoms whose parting would move the next power sum up (1) or down (−1): every other one, from the top. */
export function partable(atoms: Atom[], direction: number): number[] {
  const parity = direction > 0 ? 1 : 0;
  return atoms.flatMap(({ size }, i) => (size > 1 && (atoms.length - i) % 2 === parity ? [i] : []));
}

/**
 * A radius r such that the first n equations have a solution with each of n atoms within r of its place, and in
 * the same order. Undefined if that cannot be shown.
 *
 * The moves d that solve them are the fixed points of d_i = step_i − Σ_j m_j ∫₀^(d_j) e_ij(t) dt / pivot_i, where
 * e_ij(t) = Ω_i(x_j + t) − Ω_i(x_j). If that map keeps |d| ≤ r, Brouwer's theorem gives one.
 */
export function provedRadius(goals: bigint[], atoms: Atom[]): bigint | undefined {
  if (gapsBetween(atoms).some((gap) => gap <= 0n)) return undefined;
  const pivots = pivotsOf(atoms);
  const radius = 2n * (largest(newtonStep(goals, atoms, pivots).map(absolute)) + 1n);
  if (gapsBetween(atoms).some((gap) => gap <= 2n * radius)) return undefined;
  const reaches = atoms.map((a) => atoms.map((b) => absolute(a.at - b.at) + radius));
  const products = reaches.map((row, j) => atoms[j].mass * productOf(row));
  const staysInside = pivots.every((pivot, i) => {
    // At least Σ_j m_j |e_ij|, since a product moves no further than the product of the sizes does.
    const drift = sumOf(products.map((product, j) => product / reaches[j][i])) - absolute(pivot);
    return 2n * drift <= absolute(pivot);
  });
  return staysInside ? radius : undefined;
}

/** Whether the true atoms, within `radius` of these, hold the next power sum at an extreme short of its goal. */
export function provesNoSolution(goals: bigint[], atoms: Atom[], radius: bigint): boolean {
  const order = BigInt(atoms.length + 1);
  const doubt = atoms.map(
    ({ at, mass }) => mass * ((absolute(at) + radius) ** order - absolute(at) ** order),
  );
  const lack = nextResidual(goals, atoms);
  return absolute(lack) > sumOf(doubt) && partable(atoms, signOf(lack)).length === 0;
}
