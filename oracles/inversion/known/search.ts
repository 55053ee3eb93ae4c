// An unchecked search for the ordered solution. Nothing here is trusted: certificate.ts judges where it ends.
//
// With m atoms that meet the first m equations, parting one atom in two frees a curve on which those equations
// still hold and the next power sum is monotone. The search follows it until that sum is right as well, or until
// two atoms collide, and starts again from there.
import {
  absolute,
  floorSquareRoot,
  largest,
  productOf,
  signOf,
  smallest,
  sumOf,
} from "../../arithmetic/integer.js";
import { partable } from "./certificate.js";
import {
  type Atom,
  converge,
  gapsBetween,
  gapsOf,
  join,
  moved,
  newtonStep,
  nextResidual,
  type PowerSums,
  pivotsOf,
} from "./power-sums.js";

/** Ends at L atoms, or at fewer of which none is partable, or where a curve is lost after `patience` steps. */
export function searchOrdered({ masses, goals }: PowerSums, patience: number): Atom[] {
  let atoms: Atom[] = [{ at: goals[0] / sumOf(masses), mass: sumOf(masses), size: masses.length }];
  for (let curves = 0; atoms.length < masses.length && curves < masses.length ** 3; curves++) {
    const lack = nextResidual(goals, atoms);
    const [index] = partable(atoms, signOf(lack)).sort((i, j) => atoms[j].size - atoms[i].size);
    if (index === undefined) break;
    const end = followCurve(goals, part(masses, atoms, index, lack), index, signOf(lack), patience);
    if (!end) break;
    atoms = end;
  }
  return atoms;
}

/** Parts an atom about its centre of mass, by the gap that would make up `lack` to leading order, or by less. */
function part(masses: bigint[], atoms: Atom[], index: number, lack: bigint): Atom[] {
  const { at, mass, size } = atoms[index];
  const first = atoms.slice(0, index).reduce((total, atom) => total + atom.size, 0);
  const lowerSize = size >> 1;
  const lower = sumOf(masses.slice(first, first + lowerSize));
  const upper = mass - lower;
  const distances = productOf(atoms.toSpliced(index, 1).map((other) => at - other.at));
  const squared = (2n * mass * lack) / (BigInt(atoms.length + 1) * lower * upper * distances);
  const gap = smallest([floorSquareRoot(absolute(squared)), ...gapsBetween(atoms).map((each) => each / 4n)]);
  return atoms.toSpliced(
    index,
    1,
    { at: at - (gap * upper) / mass, mass: lower, size: lowerSize },
    { at: at + (gap * lower) / mass, mass: upper, size: size - lowerSize },
  );
}

function followCurve(
  goals: bigint[],
  start: Atom[],
  parted: number,
  direction: number,
  patience: number,
): Atom[] | undefined {
  let atoms = start;
  let mayCollide = true;
  for (let count = 0; count < patience && gapsBetween(atoms).every((gap) => gap > 0n); count++) {
    const { moves, closing, isNear } = stepAlongCurve(goals, atoms);
    const collision: Atom[] | undefined =
      mayCollide && closing !== undefined && closing !== parted
        ? converge(goals, join(atoms, closing))
        : undefined;
    if (collision && signOf(nextResidual(goals, collision)) === direction) return collision;
    if (collision) mayCollide = false;
    atoms = moved(atoms, moves);
    const solution = isNear && converge(goals, atoms);
    if (solution) return solution;
  }
  return undefined;
}

/**
 * Newton's step, less as much of the curve's tangent 1/pivot_i as keeps the most sensitive gap within a factor
 * of 1.5 or so. What is left of the step still pulls the atoms back to the curve.
 */
function stepAlongCurve(goals: bigint[], atoms: Atom[]) {
  const gaps = gapsBetween(atoms);
  const pivots = pivotsOf(atoms);
  const step = newtonStep(goals, atoms, pivots);
  const length = largest(pivots.map(absolute)) * largest(gaps);
  const tangent = pivots.map((pivot) => length / pivot);
  const rates = gapsOf(tangent);
  const key = gaps.reduce(
    (best, gap, i) => (absolute(rates[i]) * gaps[best] > absolute(rates[best]) * gap ? i : best),
    0,
  );
  const wanted = gapsOf(step)[key];
  const allowed = largest([smallest([wanted, gaps[key] / 2n]), -gaps[key] / 3n]);
  let moves = step.map((move, i) => move - ((wanted - allowed) * tangent[i]) / rates[key]);
  const exceeds = (changes: bigint[], share: bigint) =>
    gapsOf(changes).some((change, i) => share * absolute(change) > gaps[i] + 2n * share);
  while (exceeds(moves, 2n)) moves = moves.map((move) => move / 2n);
  // Near a collision the square of a gap is what moves linearly, and this step would take it below zero.
  return { moves, closing: 2n * wanted < -gaps[key] ? key : undefined, isNear: !exceeds(step, 8n) };
}
