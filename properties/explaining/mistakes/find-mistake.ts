import { isOrdinary } from "../../features/table.js";
import { type Exchange, isAnswered } from "../../judging/exchange.js";
import type { Diagnosis } from "../../running/result.js";
import { spreadOver } from "../incident.js";
import type { Inquiry } from "../inquiry.js";
import { answerMistakes } from "./answer-mistakes.js";
import { diagnoseBlanketRefusal } from "./blanket-refusal.js";
import { explainsAll, type Mistake } from "./mistake.js";
import { momentMistakes } from "./moment-mistakes.js";
import { findDoublePrecision, findSinglePrecision, printingMistakes } from "./rounding.js";
import { type Location, locate } from "./stage.js";

/** At most this many wrong answers, spread over the run, are held against each mistake. */
const SAMPLE = 40;

function named({ id, summary, fix, stage, nature }: Mistake): Diagnosis {
  return { mistake: id, summary, fix, ...(stage && { stage }), ...(nature && { nature }) };
}

/** The known mistake that explains an op's wrong answers, or else the stage at which they go wrong. */
export async function findMistake(
  exchanges: Exchange[],
  inquiry: Inquiry,
): Promise<{ mistake?: Diagnosis; location?: Location }> {
  const { accuracy } = inquiry.scope;
  const answered = exchanges.filter(isAnswered);
  const failures = spreadOver(
    answered.filter(({ judgement, recipe }) => judgement.fault && !recipe),
    SAMPLE,
  );
  // A wrong answer or two may fit a known mistake by chance, and without further questions nothing can rule that out.
  if (failures.length < (inquiry.canAsk ? 1 : 3)) return {};
  const ordinary = answered.filter(({ features }) => isOrdinary(features));
  const isRightOnOrdinary = ordinary.length > 0 && ordinary.every(({ judgement }) => !judgement.fault);
  const isRuledOut = (mistake: Mistake) =>
    (isRightOnOrdinary && mistake.nature === "wrong-formula" && !mistake.sparesOrdinary) ||
    answered.some((each) => !each.judgement.fault && mistake.isRuledOutBy?.(each));
  const direct =
    [...momentMistakes, ...answerMistakes, ...printingMistakes].find(
      (each) => !isRuledOut(each) && explainsAll(each, failures, accuracy),
    ) ??
    (isRightOnOrdinary ? undefined : await findSinglePrecision(failures, inquiry)) ??
    findDoublePrecision(failures, accuracy);
  if (direct) return { mistake: named(direct) };
  if (!inquiry.canAsk) return {};
  const location = await locate(failures, inquiry);
  // Refusals carry no numbers, but the moments behind them do. No estimate may contradict what they show.
  const evidence = [...location.wrongMoments, ...failures];
  const behind =
    location.wrongMoments.length > 0 &&
    momentMistakes.find((each) => !isRuledOut(each) && explainsAll(each, evidence, accuracy));
  if (behind) return { mistake: named(behind) };
  const isHidden = !location.hasMoments && location.stage !== "inversion";
  return { mistake: isHidden ? diagnoseBlanketRefusal(exchanges) : undefined, location };
}
