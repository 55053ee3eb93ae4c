import { bitLength, shift } from "../../arithmetic/integer.js";
import { printRational } from "../../arithmetic/print.js";
import { dyadic, multiply, type Rational } from "../../arithmetic/rational.js";
import { bitsFor, printEnclosures } from "../../arithmetic/rise-until-proved.js";
import type { IntegerMoments } from "../../moments/exact-moments.js";
import { solveEqualWeights } from "../newton-girard.js";
import { judge, type Outcome, type Values } from "../outcome.js";
import { provedRadius, provesNoSolution } from "./certificate.js";
import { type Atom, converge, magnify, type PowerSums } from "./power-sums.js";
import { settleByFractions } from "./rational-border.js";
import { searchOrdered } from "./search.js";

export type KnownOutcome =
  Outcome<Values, "no-ordered-solution"> | { status: "undecidable"; case: "undecidable" };

/** The values, or "none" where it is proved that there are none, or undefined where nothing is proved. */
type Finding = string[] | "none" | undefined;

/** Bits below the unit, for the first search and for the last. */
const FIRST_SCALE = 64;
const LAST_SCALE = 1024;

/** The ρ₁ ≤ … ≤ ρ_L that have the moments γ₁…γ_L, when each has the weight masses[i]/divisor. */
export function orderedSolution(moments: IntegerMoments, masses: bigint[], digits: number): KnownOutcome {
  const finding = masses.every((mass) => mass === masses[0])
    ? (solveEqualWeights(moments, digits) ?? "none")
    : searchAndCertify({ masses, goals: moments.integers.slice(1) }, moments.unit, digits);
  if (finding === undefined) return { status: "undecidable", case: "undecidable" };
  return finding === "none"
    ? { status: "no-solution", case: "no-ordered-solution" }
    : judge({ values: finding });
}

function searchAndCertify(system: PowerSums, unit: Rational, digits: number): Finding {
  const size = Math.ceil(Math.max(...system.goals.map((goal, i) => bitLength(goal) / (i + 1))));
  for (let scale = FIRST_SCALE; scale <= LAST_SCALE + 4 * size; scale *= 2) {
    const atoms = searchOrdered(disturb(magnify(system, scale), size, scale), 4 * (size + scale));
    const finding = certify(system, atoms, scale, unit, digits);
    if (finding) return finding;
    const exact = settleByFractions(system, atoms, scale);
    if (exact) return exact === "none" ? exact : exact.map((x) => printRational(multiply(x, unit), digits));
  }
  return undefined;
}

/** Changes the goals half way down the scale, so that the search meets no exact coincidence, such as a symmetry. */
function disturb({ masses, goals }: PowerSums, size: number, scale: number): PowerSums {
  const noise = (i: number) => BigInt(Math.round(256 * Math.sin((i + 2) * scale)));
  return { masses, goals: goals.map((goal, i) => goal + shift(noise(i), i * (size + scale) + scale / 2)) };
}

function certify(system: PowerSums, near: Atom[], scale: number, unit: Rational, digits: number): Finding {
  const isComplete = near.length === system.masses.length;
  const extra = isComplete ? bitsFor(digits) : 0;
  const { goals } = magnify(system, scale + extra);
  const atoms = converge(
    goals,
    near.map((atom) => ({ ...atom, at: shift(atom.at, extra) })),
  );
  const radius = atoms && provedRadius(goals, atoms);
  if (!atoms || radius === undefined) return undefined;
  if (!isComplete) return provesNoSolution(goals, atoms, radius) ? "none" : undefined;
  const inUnits = (x: bigint) => multiply(dyadic(x, -scale - extra), unit);
  return printEnclosures(
    atoms.map(({ at }) => ({ low: inUnits(at - radius), high: inUnits(at + radius) })),
    digits,
  );
}
