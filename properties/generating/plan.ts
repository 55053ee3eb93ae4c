import fc, { type Arbitrary } from "fast-check";
import { featuresOf } from "../features/measure.js";
import type { Scope } from "../features/scope.js";
import { type Features, hasFeature } from "../features/table.js";
import { type Question, questionOf } from "../judging/expectations.js";
import { memo } from "../judging/memo.js";
import { hasExistence, relationsOf } from "../judging/properties.js";
import { tabulate } from "../judging/tolerance/arrays.js";
import { exactModelRequests } from "../ops/inversion/invert.js";
import { opNames, type Request } from "../ops/shapes.js";
import { ops, sizesBeyondBase, sizesOf } from "../ops/table.js";
import type { Settings } from "../running/result.js";
import { Chance } from "./chance.js";
import { type Built, build } from "./designs/build.js";
import { coverOf } from "./designs/cover.js";
import { designOf } from "./designs/vary.js";
import { designWithin } from "./designs/within-domain.js";
import { familiesOf, strataOf } from "./request-arbitrary.js";

/** An op's share of a run. It is plain data, and all its cases follow from it. */
export interface Plan extends Scope, Pick<Settings, "seed" | "profile"> {}

/** One planned case. Without a question, it is undecidable. */
export interface Case {
  /** Its place in the whole plan, by which it is dealt to a shard. */
  readonly number: number;
  /** The property that it was generated for. */
  readonly purpose: string;
  readonly question?: Question;
}

/** A case is drawn from a family, or built from the first of some designs that can be decided. */
type Slot = { purpose: string } & ({ family: Arbitrary<Request> } | { designs: Features[] });

/** The ordinary cases that open each op. */
export const OPENING = 24;

const CASES = { agreement: 192, existence: 128, relation: 8 };
const PROFILE_SHARE = { quick: 0.125, standard: 1, strict: 1.5 };

/** Requests to try for one case, before it is given up as outside the domain. */
const TRIES_IN_DOMAIN = 10;

function openingDesigns({ op }: Plan): Features[] {
  return tabulate(OPENING, (k) => ({
    ...(hasFeature(op, "L") && { L: 1 + (k % 3) }),
    ...(hasFeature(op, "order") && { order: 2 + (k % 4) }),
    ...(hasFeature(op, "whole") && { whole: (k >> 1) % 2 }),
  }));
}

/** Three values have an inside to change, and NumPy prints a list of over 1,000 numbers without its inside. */
function independenceDesign({ op, profile }: Plan, index: number): Features {
  const isLong = index === 1 && hasFeature(op, "N") && profile !== "quick";
  return {
    ...(hasFeature(op, "L") && { L: index % 2 ? 2 : 3 }),
    ...(hasFeature(op, "order") && { order: 3 }),
    ...(isLong && { N: Math.min(1020, sizesOf(op).N[0]) }),
  };
}

const remembered = memo<Slot[]>(2 * opNames.length);
const slotsOf = (plan: Plan) => remembered({ ...plan, seed: 0 }, () => layOut(plan));

function layOut(plan: Plan): Slot[] {
  const { op, accuracy, profile } = plan;
  const count = (usual: number) => Math.ceil(usual * PROFILE_SHARE[profile] * (ops[op].share ?? 1));
  const inTurn = (purpose: string, families: Arbitrary<Request>[], usual: number) =>
    tabulate(count(usual), (index) => ({ purpose, family: families[index % families.length] }));
  const { solvable, border } = familiesOf(op, accuracy);
  const cover = coverOf(op, accuracy).filter(
    (designs, index) =>
      profile !== "quick" || (index % 8 === 0 && sizesBeyondBase(op, designs[0]).length === 0),
  );
  const related = relationsOf(op).flatMap(({ name }): Slot[] =>
    name === "uniqueness"
      ? inTurn(name, strataOf("invert", [exactModelRequests(accuracy)], accuracy, true), 2 * CASES.relation)
      : tabulate(count(CASES.relation), (index) => ({
          purpose: name,
          designs: [independenceDesign(plan, index), {}],
        })),
  );
  return [
    ...openingDesigns(plan).map((design) => ({ purpose: "agreement", designs: [design, design] })),
    ...ops[op].examples.map((fields) => ({
      purpose: "agreement",
      family: fc.constant({ op, ...fields } as Request),
    })),
    ...inTurn("agreement", solvable, CASES.agreement),
    ...inTurn("existence", border, hasExistence(op) ? CASES.existence : 0),
    ...cover.map((designs) => ({ purpose: "agreement", designs })),
    ...related,
  ];
}

export function numbersOf(plan: Plan): number[] {
  return [...slotsOf(plan).keys()];
}

function ask({ request, recipe }: Built, scope: Scope) {
  const question = questionOf(request, scope);
  return typeof question === "object" && recipe ? { ...question, recipe } : question;
}

/** The first of these designs that gives a decidable request in the domain, with a solution if it asks for one. */
function questionFrom(designs: Features[], scope: Scope, chance: Chance): Question | undefined {
  const { op, accuracy, domain } = scope;
  for (let attempt = 0; attempt < (domain ? TRIES_IN_DOMAIN : designs.length); attempt++) {
    const wanted = designs[attempt] ?? {};
    const design = domain ? designWithin(op, domain, wanted, chance) : wanted;
    const question = design && ask(build(op, design, chance.seed(), accuracy), scope);
    if (typeof question === "object" && !(design?.admissible && !question.features.admissible))
      return question;
    if (!design && attempt >= designs.length) break;
  }
  return undefined;
}

/** A family's request that falls outside the domain gives way to one like it inside. */
function questionFromFamily(family: Arbitrary<Request>, scope: Scope, chance: Chance): Question | undefined {
  const request = chance.sample(family);
  const question = questionOf(request, scope);
  if (typeof question === "object") return question;
  return scope.domain && questionFrom([designOf(featuresOf(request))], scope, chance);
}

/** The cases with these numbers. A design at which nothing can be decided makes no case. */
export function casesOf(plan: Plan, numbers: readonly number[] = numbersOf(plan)): Case[] {
  const slots = slotsOf(plan);
  return numbers.flatMap((number) => {
    const slot = slots[number];
    const chance = new Chance(plan.seed, opNames.indexOf(plan.op) * 1e6 + number);
    const question =
      "family" in slot
        ? questionFromFamily(slot.family, plan, chance)
        : questionFrom(slot.designs, plan, chance);
    return question || "family" in slot || number < OPENING
      ? { number, purpose: slot.purpose, question }
      : [];
  });
}
