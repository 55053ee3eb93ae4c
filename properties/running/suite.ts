import { InputError } from "../../src/input/input-error.js";
import { BreakdownError, type Candidate } from "../asking/candidate.js";
import { Examiner } from "../asking/examiner.js";
import { Session } from "../asking/session.js";
import { explain } from "../explaining/explain.js";
import { inquiryOf, silentInquiry } from "../explaining/inquiry.js";
import { scopeOf } from "../features/scope.js";
import { Chance } from "../generating/chance.js";
import { designWithin } from "../generating/designs/within-domain.js";
import { type Case, numbersOf } from "../generating/plan.js";
import { Planner } from "../generating/planner.js";
import type { Question } from "../judging/expectations.js";
import { sum } from "../judging/tolerance/arrays.js";
import { type OpName, opNames } from "../ops/shapes.js";
import { sizesBeyondBase } from "../ops/table.js";
import { conclude } from "./conclusion.js";
import { confirm, confirmAhead, sampleOf } from "./confirm.js";
import { runLong, searchBriefly, searchFor } from "./go-on.js";
import { excuseOf } from "./known-failures.js";
import { settingsOf, type VerifyOptions } from "./options.js";
import { readCase, readReplay } from "./replay.js";
import type { Breakdown, RunResult, Settings } from "./result.js";
import { checkCase, checkPlanned, type Work } from "./run-op.js";
import { Tally } from "./tally.js";

type GivenCase = ReturnType<typeof readCase>;

/** Cases are dealt to the shards in turn, starting with another shard in each op. */
function isDealt(op: OpName, number: number, { shard }: Settings): boolean {
  return !shard || (opNames.indexOf(op) + number) % shard.count === shard.index - 1;
}

function workOf(op: OpName, settings: Settings, session: Session): Work {
  const scope = scopeOf(op, settings);
  return {
    plan: { ...scope, seed: settings.seed, profile: settings.profile },
    tally: new Tally(scope, (settings.knownFailures ?? []).map(excuseOf)),
    examiner: new Examiner(scope, session),
    goesOn: isDealt(op, 0, settings),
    planned: [],
  };
}

/** Refuses, before any work, a domain that is empty for every op that has it, or for one that is required. */
function checkDomains(works: Work[], settings: Settings): void {
  const plans = works.flatMap(({ plan: { op, domain } }) => (domain ? { op, domain } : []));
  const empty = plans.filter(({ op, domain }) => !designWithin(op, domain, {}, new Chance(0)));
  if (empty.length === 0 || (empty.length < plans.length && !settings.ops)) return;
  const [{ op, domain }] = empty;
  throw new InputError(
    `The domain ${domain.text} is empty for ${op}: no request within the ranges that verify asks satisfies it.`,
  );
}

async function checkAll(
  works: Work[],
  pinned: GivenCase[],
  settings: Settings,
  onProgress: VerifyOptions["onProgress"],
) {
  const { candidate } = works[0].examiner.session;
  candidate.prepare?.();
  const isShard = (settings.shard?.count ?? 1) > 1;
  // The shard that climbs has to see every case, to tell which are large.
  const orders = works.map(({ plan, goesOn }) => ({
    plan,
    numbers: numbersOf(plan).filter((number) => goesOn || isDealt(plan.op, number, settings)),
  }));
  const total = sum(orders.map(({ numbers }) => numbers.length));
  const planner = new Planner(orders);
  if (settings.profile !== "quick" && candidate.restarts) planner.runAhead();
  try {
    let before = 0;
    for (const [index, work] of works.entries()) {
      const { plan, tally, goesOn } = work;
      const isOwn = ({ number, question }: Case) =>
        sizesBeyondBase(plan.op, question?.features ?? {}).length > 0
          ? goesOn
          : isDealt(plan.op, number, settings);
      let done = before;
      const state = await checkPlanned(work, planner.batchesOf(plan), isShard ? isOwn : undefined, () =>
        onProgress?.(++done, total),
      );
      planner.drop(plan);
      before += orders[index].numbers.length;
      if (state === "unsupported") works[index] = { ...work, tally: new Tally(tally.scope, []) };
      else if (goesOn) {
        confirmAhead(tally, plannedSample(work), settings, planner);
        await goOn(work, pinned, settings);
      }
      works[index].tally.state = state;
    }
  } finally {
    await planner.close();
  }
  const searchable = works.filter(({ tally }) => tally.state === "complete");
  if (settings.budget) await searchFor(settings.budget, searchable, settings.shard?.index ?? 1);
}

async function goOn(work: Work, pinned: GivenCase[], { profile }: Settings): Promise<void> {
  for (const each of pinned) if (each.op === work.plan.op) await checkCase(work, each.case);
  if (profile === "quick" || work.tally.totals.decided === 0) return;
  await searchBriefly(work);
  await runLong(work);
}

async function checkOne(work: Work, { case: only }: GivenCase): Promise<void> {
  await checkCase(work, only);
  work.tally.state = work.tally.totals.decided > 0 ? "complete" : "inconclusive";
}

/** The cases that the second oracle may check. Like the search, they fall to one shard. */
function plannedSample({ plan, planned, goesOn }: Work): Question[] {
  if (!goesOn) return [];
  return sampleOf(planned, plan.seed).flatMap(({ question }) => question ?? []);
}

/** Judges a candidate. Only bad options throw: if the candidate breaks down, the result says so. */
export async function runSuite(candidate: Candidate, options: VerifyOptions = {}): Promise<RunResult> {
  const asked = settingsOf(options);
  const replay = options.replay === undefined ? undefined : readReplay(options.replay, asked);
  const settings = replay ? { ...asked, ops: [replay.op] } : asked;
  const pinned = (options.pinned ?? []).map((request, k) =>
    readCase(request, settings, `Pinned request ${k + 1}`),
  );
  const session = new Session(candidate, options.signal);
  const works = (settings.ops ?? opNames).map((op) => workOf(op, settings, session));
  if (!replay) checkDomains(works, settings);

  let breakdown: Breakdown | undefined;
  const unexplained = new Set(works.keys());
  try {
    await (replay ? checkOne(works[0], replay) : checkAll(works, pinned, settings, options.onProgress));
    // Only now, so that the cases reach the candidate in the same order whatever fails.
    for (const [index, { tally, examiner }] of works.entries()) {
      await explain(tally, inquiryOf(examiner, settings, replay !== undefined));
      unexplained.delete(index);
    }
  } catch (error) {
    if (!(error instanceof BreakdownError)) throw error;
    breakdown = {
      kind: error.kind,
      message: error.message,
      ...(session.open && { request: structuredClone(session.open) }),
    };
    for (const index of unexplained)
      await explain(works[index].tally, silentInquiry(works[index].tally.scope, settings));
  }
  for (const work of works) {
    const sample = work.tally.state === "unfinished" ? [] : plannedSample(work);
    confirm(work.tally, replay ? work.tally.exchanges : sample, settings);
  }
  for (const { tally, examiner } of works)
    tally.notes.push(...examiner.climb.notes(), ...(candidate.notes?.(tally.scope.op) ?? []));
  return conclude({
    candidate: { name: candidate.name, ...(candidate.command && { command: [...candidate.command] }) },
    settings,
    tallies: works.map(({ tally }) => tally),
    partial: replay !== undefined || (settings.shard?.count ?? 1) > 1,
    breakdown,
    standardError: candidate.standardError?.(),
  });
}
