import type { Scope } from "../features/scope.js";
import type { Request } from "../ops/shapes.js";
import type { Question } from "./expectations.js";
import { type Judgement, judge } from "./judge.js";
import { type Answer, readAnswer } from "./read-answer.js";

/** A request, the answer that it got, and the verdict on that answer. */
export interface Exchange extends Question {
  /** The answer as the candidate gave it. */
  readonly raw: unknown;
  readonly answer: Answer;
  readonly judgement: Judgement;
}

/** Puts a request to a candidate. One that is undecidable or outside the domain is not sent, and gives undefined. */
export type Examine = (request: Request) => Promise<Exchange | undefined>;

export function exchangeOf(question: Question, raw: unknown, scope: Omit<Scope, "op">): Exchange {
  const answer = readAnswer(question.request.op, raw);
  const { request, expectation, features, recipe } = question;
  return {
    request,
    expectation,
    features,
    recipe,
    raw,
    answer,
    judgement: judge(expectation, answer, scope),
  };
}

/** Whether it has a verdict. To decline where no domain was declared is neither right nor wrong. */
export function isDecided({ answer, judgement }: Exchange): boolean {
  return answer.status !== "declined" || judgement.wrongStatus !== undefined;
}

/** Whether it gave a solution, or said that there is none. */
export function isAnswered({ answer }: Exchange): boolean {
  return answer.status === "ok" || answer.status === "no-solution";
}

/** Whether the candidate had to be started anew. */
export function isTrouble({ answer }: Exchange): boolean {
  return answer.status === "crashed" || answer.status === "hung";
}
