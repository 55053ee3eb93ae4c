import { Polynomial } from "../../../oracles/symbolic/polynomial.js";
import { overRatio, populationMoment, ratio } from "../../../oracles/symbolic/variables.js";

// Exact expectations for Gaussian data at finite N and M, from Isserlis's theorem alone. A product of n factors
// R^½ X X* R^½ under traces has 2n slots: X at 2i and X* at 2i + 1. Each pairing of the slots closes the column
// indices into loops, worth M each, and the row indices into loops, worth tr R^length = c·M·γ_length each.

/** Every pairing of the slots, as each slot's partner. For complex data, X pairs only with X*. */
function* pairings(partners, field) {
  const first = partners.indexOf(-1);
  if (first < 0) yield partners;
  for (let other = first + 1; first >= 0 && other < partners.length; other++) {
    if (partners[other] >= 0 || (field === "complex" && (other - first) % 2 === 0)) continue;
    yield* pairings(partners.with(first, other).with(other, first), field);
  }
}

/** The lengths of the loops that two pairings make together. */
function loops(partners, links) {
  const seen = [];
  const lengths = [];
  for (const start of partners.keys()) {
    let length = 0;
    for (let slot = start; !seen[slot]; slot = partners[links[slot]], length++)
      seen[slot] = seen[links[slot]] = true;
    if (length > 0) lengths.push(length);
  }
  return lengths;
}

/** E Π m_k over the given orders k, where m_k = tr (R^½ X X* R^½/M)^k/(cM). */
function expectedProduct(orders, field) {
  const rows = [];
  let count = 0;
  for (const order of orders) {
    for (let i = 0; i < order; i++) {
      const [slot, next] = [2 * (count + i) + 1, 2 * (count + ((i + 1) % order))];
      [rows[slot], rows[next]] = [next, slot];
    }
    count += order;
  }
  const columns = rows.map((_, slot) => slot ^ 1);
  const tally = new Map();
  for (const partners of pairings(
    rows.map(() => -1),
    field,
  )) {
    const key = [loops(partners, columns).length, ...loops(partners, rows).sort()].join();
    tally.set(key, (tally.get(key) ?? 0) + 1);
  }
  const terms = [...tally].map(([key, times]) => {
    const [columnLoops, ...lengths] = key.split(",").map(Number);
    const samples = Polynomial.variable("M", columnLoops + lengths.length - count - orders.length);
    return Polynomial.product([
      samples.scaled(times),
      ...lengths.map((n) => ratio.times(populationMoment(n))),
    ]);
  });
  return Polynomial.sum(terms).times(overRatio.toPower(orders.length));
}

/** The expectation of a polynomial in c and the sample moments, as one in c, 1/M and the population moments. */
export function expectationFor(field) {
  const known = new Map();
  return ({ terms }) =>
    Polynomial.sum(
      terms.map(({ coefficient, powers }) => {
        const orders = powers.flatMap(([name, times]) =>
          name === "c" ? [] : Array(times).fill(Number(name.slice(1))),
        );
        if (!known.has(orders.join())) known.set(orders.join(), expectedProduct(orders, field));
        const factor = ratio.toPower(new Map(powers).get("c") ?? 0).scaled(Number(coefficient));
        return known.get(orders.join()).times(factor);
      }),
    );
}

/** Whether a polynomial in 1/M is O(M^−order). */
export const isOfOrder = ({ terms }, order) =>
  terms.every(({ powers }) => (new Map(powers).get("M") ?? 0) <= -order);
