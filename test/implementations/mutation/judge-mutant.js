// What the standard profile makes of a mutant.
import { verify } from "../../../dist/properties/index.js";
import { exchangeOf } from "../../../dist/properties/judging/exchange.js";
import { isRight } from "../../../dist/properties/judging/judge.js";
import { sizesBeyondBase } from "../../../dist/properties/ops/table.js";
import { plannedCases } from "../planned.js";
import { Hang } from "./mutate.js";

/** A mutant hangs if it takes more steps than this, given the original's count on the same request. */
const stepLimit = (steps) => 100_000 + 100 * steps;

/** Judges the mutants of one subject under these options of `verify`. */
export async function judgeOf(subject, options) {
  const original = subject.compile();
  // The planned cases below the climb to large sizes, with what the original's answers cost.
  const cases = [];
  for (const op of options.ops ?? subject.ops)
    for await (const each of plannedCases(op, options))
      if (sizesBeyondBase(op, each.question.features).length === 0)
        cases.push({ ...each, steps: original(each.question.request).steps });
  // The ops take turns, so that a fault in any of them shows soon.
  cases.sort((a, b) => a.number - b.number);
  return {
    /** "wrong" or "hung" at the first small case that it fails, or else undefined. Every run asks these. */
    onSmallCases(mutant) {
      const ask = subject.compile(mutant);
      try {
        for (const { plan, question, steps } of cases) {
          if (!mutant.ops.includes(plan.op)) continue;
          const { answer } = ask(question.request, stepLimit(steps));
          if (!isRight(exchangeOf(question, answer, plan).judgement)) return "wrong";
        }
      } catch (error) {
        return error instanceof Hang ? "hung" : "wrong";
      }
      return undefined;
    },
    /** Whether it passes the whole of `verify`, with the climb, the relations, the search and the long run. */
    async passes(mutant) {
      const ask = subject.compile(mutant);
      const answer = (request) => ask(request, stepLimit(original(request).steps)).answer;
      const functions = Object.fromEntries(
        mutant.ops.map((op) => [op, (fields) => answer({ op, ...fields })]),
      );
      return (await verify(functions, { ...options, ops: mutant.ops })).verdict === "pass";
    },
  };
}
