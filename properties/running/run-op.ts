import type { Examiner } from "../asking/examiner.js";
import { type Case, casesOf, OPENING, type Plan } from "../generating/plan.js";
import { checkRelation } from "../judging/check-case.js";
import { relationsOf } from "../judging/properties.js";
import { tabulate } from "../judging/tolerance/arrays.js";
import { sizesBeyondBase } from "../ops/table.js";
import { isEnough, type Tally } from "./tally.js";

/** One op's part in a run. */
export interface Work {
  readonly plan: Plan;
  readonly tally: Tally;
  readonly examiner: Examiner;
  /** Whether the climb, the search and the long run fall to this shard. They build on earlier answers, so they cannot be split. */
  readonly goesOn: boolean;
  /** The cases that have been worked out so far, in the plan's order. */
  readonly planned: Case[];
}

/** Asks one case, and what its relation adds. The tally is up to date at every step, since the candidate may break down at any. */
export async function checkCase(
  { tally, examiner }: Work,
  { purpose, question }: Omit<Case, "number">,
): Promise<void> {
  await examiner.session.pause();
  if (!question) return tally.addUndecidable(purpose);
  if (examiner.trouble.avoids(question.features)) return void tally.totals.avoided++;
  const first = examiner.climb.allows(question.features) && (await examiner.ask(question));
  if (!first) return;
  tally.add(first);
  const relation = relationsOf(tally.scope.op).find(({ name }) => name === purpose);
  if (!relation) return;
  const { followUps, check } = await checkRelation(first, relation, examiner.examine, tally.scope.accuracy);
  for (const exchange of followUps) tally.add(exchange);
  if (check) tally.addCheck(check);
}

/** An op is unsupported if it says so to every opening case. To say so to some only is a failure. */
async function isUnsupported({ plan, examiner }: Work): Promise<boolean> {
  for (const { question } of casesOf(
    plan,
    tabulate(OPENING, (number) => number),
  )) {
    if (question && (await examiner.ask(question))?.answer.status !== "unsupported") return false;
  }
  return true;
}

/** A small shard may hold hard cases only. Then what counts is whether the whole run decides enough. */
function decidesEnough({ plan, tally }: Work, isShard: boolean): boolean {
  const { decided, undecidable, declined, avoided } = tally.totals;
  if (isEnough(decided + avoided, undecidable, declined)) return true;
  if (!isShard) return false;
  const whole = casesOf(plan);
  const decidable = whole.filter(({ question }) => question).length;
  return isEnough(decidable, whole.length - decidable);
}

/**
 * Small before large, so that a hang comes at the least size that causes one, and each step of the climb can be predicted
 * from those before. Cases that are large in two ways come last.
 */
function inRisingSteps(cases: Case[], { op }: Plan): Case[] {
  const rank = ({ question }: Case) => {
    const given = question?.features ?? {};
    const names = sizesBeyondBase(op, given);
    const steps = names.flatMap((name) => [name.charCodeAt(0), given[name] ?? 0]);
    return names.length > 0 ? [names.length, ...steps] : [0, given.order ?? given.L ?? 0, 0];
  };
  const ranked = cases.map((each) => ({ each, rank: rank(each) }));
  ranked.sort((a, b) => a.rank.map((place, k) => place - b.rank[k]).find(Boolean) ?? 0);
  return ranked.map(({ each }) => each);
}

/** The opening cases as they come, and then the rest in rising steps. Nothing follows an opening without a question. */
async function* inTurn(
  { plan, planned, examiner }: Work,
  batches: AsyncIterable<Case[]>,
): AsyncGenerator<Case> {
  for await (const batch of batches) {
    planned.push(...batch);
    const opening = batch.filter(({ number }) => number < OPENING);
    yield* opening;
    if (plan.domain && opening.length === OPENING && !opening.some(({ question }) => question)) return;
    await examiner.session.pause();
  }
  yield* inRisingSteps(
    planned.filter(({ number }) => number >= OPENING),
    plan,
  );
}

/** Checks the planned cases of an op that fall to this shard. */
export async function checkPlanned(
  work: Work,
  batches: AsyncIterable<Case[]>,
  shard: ((each: Case) => boolean) | undefined,
  onCase: () => void,
) {
  const { tally } = work;
  for await (const each of inTurn(work, batches)) {
    if (shard && !shard(each)) continue;
    const isFirst = tally.exchanges.length === 0;
    await checkCase(work, each);
    if (isFirst && tally.exchanges[0]?.answer.status === "unsupported" && (await isUnsupported(work))) {
      return "unsupported";
    }
    onCase();
  }
  return decidesEnough(work, shard !== undefined) ? "complete" : "inconclusive";
}
