// Under `--oracle both` the exact oracle judges, and the decimal one checks it: on every case that a report shows,
// and on a sample of the others. Work is counted and not timed, so a seed confirms the same cases on any machine.
import { decimalContext } from "../../oracles/arithmetic/decimal.js";
import { decimalAnswer } from "../../oracles/routes/decimal-answer.js";
import { decimalWork } from "../../oracles/routes/decimal-work.js";
import { Chance } from "../generating/chance.js";
import type { Planner } from "../generating/planner.js";
import type { Question } from "../judging/expectations.js";
import { expectedOf } from "../judging/failure.js";
import { memo } from "../judging/memo.js";
import { oracleDigits } from "../judging/tolerance/accuracy.js";
import { type Request, shapes } from "../ops/shapes.js";
import type { Failure, Settings } from "./result.js";
import type { Tally } from "./tally.js";

/** A request, and the exact oracle's answer as it was used. */
type Claim = Pick<Failure, "request" | "expected">;

/** The work for one op's sample. Its first case may take `OVERDRAFT` times that, so that a costly op has one. */
const SAMPLE_WORK = { quick: 8e3, standard: 2.5e4, strict: 1e5 };
const OVERDRAFT = 3;

/** The cases that are considered for a sample. */
const MOST_SAMPLED = 24;

/** The work for the cases of one op that a report shows. */
const SHOWN_WORK = 3e6;

const remembered = memo<Record<string, unknown> | undefined>(500);

/** Up to `MOST_SAMPLED` of the items, in an order that the seed decides. */
export function sampleOf<Item>(items: readonly Item[], seed: number): Item[] {
  const chance = new Chance(seed);
  const left = [...items];
  return Array.from(
    { length: Math.min(MOST_SAMPLED, left.length) },
    () => left.splice(chance.between(0, left.length - 1), 1)[0],
  );
}

/** The part of a sample that the work allows. */
function affordable(sample: readonly Question[], digits: number, { profile }: Settings): Question[] {
  const whole = SAMPLE_WORK[profile];
  let left = whole;
  return sample.filter(({ request }) => {
    const work = decimalWork(request, digits);
    if (left <= 0 || work > (left === whole ? OVERDRAFT * whole : left)) return false;
    left -= work;
    return true;
  });
}

const isWanted = ({ state }: Tally, { oracle = "both" }: Settings) =>
  oracle === "both" && state !== "unsupported";

/** Lets an idle thread work out the answers that `confirm` will need for this sample. */
export function confirmAhead(
  tally: Tally,
  sample: readonly Question[],
  settings: Settings,
  planner: Planner,
): void {
  if (!isWanted(tally, settings)) return;
  const digits = oracleDigits(tally.scope.accuracy);
  for (const { request } of affordable(sample, digits, settings)) {
    const task = { request, digits };
    planner.whenIdle({ work: secondAnswer, module: import.meta.url }, task, (answer) =>
      remembered(task, () => answer),
    );
  }
}

/** Counts the cases that the decimal oracle confirms. At the first that it contradicts, the tally gives up its verdict. */
export function confirm(tally: Tally, sample: readonly Question[], settings: Settings): void {
  if (!isWanted(tally, settings)) return;
  const digits = oracleDigits(tally.scope.accuracy);
  const workFor = ({ request }: Claim) => decimalWork(request as Request, digits);
  const seen = new Set<string>();
  /** False if the decimal oracle cannot settle it. */
  const check = (claim: Claim): boolean => {
    const task = { request: claim.request as Request, digits };
    const decimal = remembered(task, () => secondAnswer(task));
    if (!decimal) return false;
    if (agree(claim.expected, decimal, digits)) seen.add(JSON.stringify(claim.request));
    else tally.disagreement ??= { request: claim.request, exact: claim.expected, decimal };
    return true;
  };

  let left = SHOWN_WORK;
  let unconfirmed = 0;
  for (const claim of shownIn(tally).sort((a, b) => workFor(a) - workFor(b))) {
    left -= workFor(claim);
    if (left < 0 || !check(claim)) unconfirmed++;
  }
  if (unconfirmed > 0) {
    tally.notes.push(
      `The decimal oracle could not settle ${unconfirmed} of the cases shown; there the exact one stands alone.`,
    );
  }

  for (const { request, expectation } of affordable(sample, digits, settings))
    check({ request, expected: expectedOf(expectation) });
  tally.totals.confirmed = seen.size;
}

/** Every case that a report of this op may show, once. */
function shownIn({ explanation: { failures, findings = [], suggestion } }: Tally): Claim[] {
  const shown = [
    ...(failures?.values() ?? []),
    ...findings.flatMap(({ worst, simplest }) => [worst, simplest]),
    ...(suggestion?.knownFailures.map(({ worst }) => worst) ?? []),
  ];
  return [...new Map(shown.map((claim) => [JSON.stringify(claim.request), claim])).values()];
}

/** The decimal oracle's answer in the shape of `expected`, where any real solution is "ok". */
export function secondAnswer({
  request,
  digits,
}: {
  request: Request;
  digits: number;
}): Record<string, unknown> | undefined {
  const answer = decimalAnswer(request, digits);
  if (answer.status === "unsettled") return undefined;
  const found: Record<string, unknown> = { ...answer, ...("realSolution" in answer && answer.realSolution) };
  const fields = shapes[request.op].answer.filter((field) => field in found);
  return {
    status: fields.length > 0 ? "ok" : "no-solution",
    ...Object.fromEntries(fields.map((field) => [field, found[field]])),
  };
}

/** The same status and shape, and each number within a unit of the last digit. */
function agree(exact: Record<string, unknown>, decimal: Record<string, unknown>, digits: number): boolean {
  const Context = decimalContext(digits);
  const same = (a: unknown, b: unknown): boolean => {
    if (Array.isArray(a))
      return Array.isArray(b) && a.length === b.length && a.every((each, i) => same(each, b[i]));
    if (typeof a !== "string" || typeof b !== "string") return false;
    return (
      a === b ||
      Context.sub(a, b)
        .abs()
        .lte(Context.abs(a).times(`1e${1 - digits}`))
    );
  };
  const { status, ...fields } = exact;
  return (
    status === decimal.status && Object.entries(fields).every(([field, value]) => same(value, decimal[field]))
  );
}
