import { Coverage, shownFeatures } from "../features/coverage.js";
import type { Scope } from "../features/scope.js";
import { type Check, checkAgainstOracle } from "../judging/check-case.js";
import { type Exchange, isAnswered, isDecided } from "../judging/exchange.js";
import { propertiesOf } from "../judging/properties.js";
import { median } from "../judging/tolerance/arrays.js";
import { covers, type Excuse } from "./known-failures.js";
import type { Failure, OpResult, PropertyResult, Verdict } from "./result.js";

/** What explaining adds to a tally. */
export interface Explanation
  extends Pick<OpResult, "diagnosis" | "grade" | "findings" | "rightWhere" | "suggestion"> {
  /** The failure to show, by property. */
  readonly failures?: Map<string, Failure>;
}

/** An op needs this share of its cases decided. Fewer are the easy ones only, and say little. */
const LEAST_DECIDED = 0.2;

/** It may decline most requests, but not nearly all. */
const LEAST_ACCEPTED = 0.05;

/** Of the faults that a search finds, this many are kept, and this many more if they fail the run. */
const MOST_FOUND = 200;

export function isEnough(decided: number, undecidable: number, declined = 0): boolean {
  return (
    decided > 0 &&
    decided >= LEAST_DECIDED * (decided + undecidable) &&
    decided >= LEAST_ACCEPTED * (decided + declined)
  );
}

/** Where the oracles disagree, nothing that was measured against them is reported. */
export function withoutVerdict(
  op: OpResult["op"],
  disagreement: NonNullable<OpResult["disagreement"]>,
): OpResult {
  const nothing = { decided: 0, undecidable: 0, worstDigits: null, medianDigits: null };
  return { op, verdict: "inconclusive", ...nothing, properties: [], measurements: [], disagreement };
}

/** What has been seen of one op so far. */
export class Tally {
  /** Those of the planned cases, and the faults among the others. */
  readonly exchanges: Exchange[] = [];
  readonly failed: Check[] = [];
  readonly notes: string[] = [];
  readonly totals = { decided: 0, undecidable: 0, declined: 0, avoided: 0, searched: 0, confirmed: 0 };
  explanation: Explanation = {};
  disagreement: OpResult["disagreement"];
  /** "inconclusive" if too few cases can be decided for a pass. */
  state: "unfinished" | "unsupported" | "inconclusive" | "complete" = "unfinished";
  readonly #coverage = new Coverage();
  readonly #counts = new Map<string, { decided: number; undecidable: number; failed: number }>();
  readonly #found = { excused: 0, failing: 0 };

  constructor(
    readonly scope: Scope,
    readonly excuses: readonly Excuse[],
  ) {}

  #countsOf(property: string) {
    const counts = this.#counts.get(property) ?? { decided: 0, undecidable: 0, failed: 0 };
    this.#counts.set(property, counts);
    return counts;
  }

  isExcused(check: Check): boolean {
    return this.excuses.some((excuse) => covers(excuse, check));
  }

  addUndecidable(purpose: string): void {
    this.totals.undecidable++;
    this.#countsOf(purpose).undecidable++;
  }

  addCheck(check: Check, isKept = true): void {
    this.#countsOf(check.property).decided++;
    if (check.problem === undefined) return;
    this.#countsOf(check.property).failed++;
    if (isKept) this.failed.push(check);
  }

  add(exchange: Exchange, isKept = true): void {
    if (isKept) this.exchanges.push(exchange);
    if (exchange.answer.status === "declined") this.totals.declined++;
    if (!isDecided(exchange)) return;
    this.totals.decided++;
    if (isAnswered(exchange)) this.#coverage.add(exchange.features);
    for (const check of checkAgainstOracle(exchange)) this.addCheck(check, isKept);
  }

  /** A case outside the plan. Unless `counts`, a right answer leaves no mark, so that shards add up to the whole run. */
  addFound(exchange: Exchange, counts: boolean): void {
    const fails = checkAgainstOracle(exchange).some(
      (check) => check.problem !== undefined && !this.isExcused(check),
    );
    const isFault = exchange.judgement.fault !== undefined;
    if (isFault || counts)
      this.add(exchange, isFault && this.#found[fails ? "failing" : "excused"]++ < MOST_FOUND);
  }

  #propertyResults(otherwise: Verdict): PropertyResult[] {
    const { op } = this.scope;
    const results = propertiesOf(op).map(({ name, description }): PropertyResult => {
      const counts = this.#countsOf(name);
      const failed = this.failed.filter(({ property }) => property === name);
      const unlessFailed = otherwise === "pass" && counts.decided === 0 ? "inconclusive" : otherwise;
      const verdict =
        failed.length === 0
          ? unlessFailed
          : failed.every((check) => this.isExcused(check))
            ? "known-failure"
            : "fail";
      const failure = this.explanation.failures?.get(name);
      return { id: `${op}/${name}`, description, verdict, ...counts, ...(failure && { failure }) };
    });
    // A shard or a replay need not have a case for every property.
    return results.filter(
      ({ verdict, decided, undecidable }) => verdict !== "inconclusive" || decided + undecidable > 0,
    );
  }

  result(): OpResult {
    const { state, scope, notes, disagreement } = this;
    if (disagreement) return withoutVerdict(scope.op, disagreement);
    const { failures: _, ...explanation } = this.explanation;
    const unlessFailed = state === "complete" ? "pass" : state;
    const properties = this.#propertyResults(unlessFailed);
    const has = (verdict: Verdict) => properties.some((property) => property.verdict === verdict);
    const unlessNew = has("known-failure") && state !== "unfinished" ? "known-failure" : unlessFailed;
    const digits = this.exchanges.flatMap(({ judgement }) => judgement.digits ?? []);
    const { decided, undecidable, ...others } = this.totals;
    return {
      op: scope.op,
      verdict: has("fail") ? "fail" : unlessNew,
      decided,
      undecidable,
      worstDigits: digits.length > 0 ? Math.min(...digits) : null,
      medianDigits: digits.length > 0 ? median(digits) : null,
      properties,
      measurements: this.exchanges.flatMap(({ judgement: { measurement, digits }, features }) =>
        measurement ? { ...measurement, leastDigits: digits, features: shownFeatures(features, 3) } : [],
      ),
      ...(state !== "unsupported" && {
        findings: [],
        ...explanation,
        covered: this.#coverage.ranges(),
        ...others,
      }),
      ...(scope.domain && { domain: scope.domain.text }),
      ...(scope.accuracy.stated > 0 && { accuracy: scope.accuracy.stated }),
      ...(notes.length > 0 && { notes }),
    };
  }
}
