import { absolute, productOf, shift, sumOf } from "../../arithmetic/integer.js";

/** The equations Σ masses[i]·x_i^k = goals[k − 1] for k = 1…L, in integers. */
export interface PowerSums {
  masses: bigint[];
  goals: bigint[];
}

/** `size` neighbouring unknowns, of total `mass`, that share the value `at`. */
export interface Atom {
  at: bigint;
  mass: bigint;
  size: number;
}

/** The same equations for unknowns that are 2^bits times as large. */
export function magnify({ masses, goals }: PowerSums, bits: number): PowerSums {
  return { masses, goals: goals.map((goal, i) => shift(goal, (i + 1) * bits)) };
}

/** What the atoms lack of each of the first `count` goals. */
export function residuals(goals: bigint[], atoms: Atom[], count: number): bigint[] {
  let terms = atoms.map(({ mass }) => mass);
  return goals.slice(0, count).map((goal) => {
    terms = terms.map((term, i) => term * atoms[i].at);
    return goal - sumOf(terms);
  });
}

/** What n atoms lack of the goal of order n + 1. */
export function nextResidual(goals: bigint[], atoms: Atom[]): bigint {
  return residuals(goals, atoms, atoms.length + 1)[atoms.length];
}

/** The differences of neighbours. */
export function gapsOf(numbers: bigint[]): bigint[] {
  return numbers.slice(1).map((next, i) => next - numbers[i]);
}

export function gapsBetween(atoms: Atom[]): bigint[] {
  return gapsOf(atoms.map(({ at }) => at));
}

export function moved(atoms: Atom[], moves: bigint[]): Atom[] {
  return atoms.map(({ at, mass, size }, i) => ({ at: at + moves[i], mass, size }));
}

/** Ties an atom to the next one, at their centre of mass. */
export function join(atoms: Atom[], index: number): Atom[] {
  const [a, b] = atoms.slice(index);
  const mass = a.mass + b.mass;
  return atoms.toSpliced(index, 2, {
    at: (a.at * a.mass + b.at * b.mass) / mass,
    mass,
    size: a.size + b.size,
  });
}

/** mass_i·Ω_i(x_i), where Ω_i(t) is the product of t − x_j over the other atoms. */
export function pivotsOf(atoms: Atom[]): bigint[] {
  return atoms.map(({ at, mass }, i) => productOf(atoms.map((other, j) => (j === i ? mass : at - other.at))));
}

/**
 * Newton's step on as many equations as there are atoms, which must be distinct; exact but for a last truncation.
 * The Jacobian k·mass_i·x_i^(k−1) is a Vandermonde matrix, so the coefficients of the Ω_i are its inverse.
 */
export function newtonStep(goals: bigint[], atoms: Atom[], pivots = pivotsOf(atoms)): bigint[] {
  const factorial = productOf(atoms.map((_, i) => BigInt(i + 1)));
  const row = residuals(goals, atoms, atoms.length).map((each, i) => each * (factorial / BigInt(i + 1)));
  // Π (t − x_j), highest power first. Dividing it by t − x_i gives Ω_i.
  const omega = [1n, ...atoms.map(() => 0n)];
  atoms.forEach(({ at }, j) => {
    for (let k = j + 1; k > 0; k--) omega[k] -= at * omega[k - 1];
  });
  return atoms.map(({ at }, i) => {
    let [coefficient, total] = [0n, 0n];
    for (let k = 0; k < atoms.length; k++) {
      coefficient = coefficient * at + omega[k];
      total += coefficient * row[atoms.length - 1 - k];
    }
    return total / (factorial * pivots[i]);
  });
}

/** From a good start, Newton's method doubles the correct bits with each of these. */
const MAX_STEPS = 24;

/** Newton's method, down to the last unit. Undefined if it strays, by a step that would halve or double a gap. */
export function converge(goals: bigint[], start: Atom[]): Atom[] | undefined {
  let atoms = start;
  for (let count = 0; count < MAX_STEPS; count++) {
    const gaps = gapsBetween(atoms);
    if (gaps.some((gap) => gap <= 0n)) return undefined;
    const step = newtonStep(goals, atoms);
    if (step.every((move) => absolute(move) <= 1n)) return atoms;
    if (gapsOf(step).some((change, i) => 2n * change <= -gaps[i] || change >= gaps[i])) return undefined;
    atoms = moved(atoms, step);
  }
  return undefined;
}
