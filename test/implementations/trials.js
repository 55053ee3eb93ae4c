// One seed's worth of runs under the standard profile.
import { BreakdownError, NoAnswer } from "../../dist/properties/asking/candidate.js";
import { exchangeOf } from "../../dist/properties/judging/exchange.js";
import { isRight } from "../../dist/properties/judging/judge.js";
import { runSuite } from "../../dist/properties/running/suite.js";
import { faults, soundImplementations } from "./catalogue.js";
import { plannedCases } from "./planned.js";
import { trySound } from "./sound-trials.js";

const copyOf = (fields) =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, value.slice?.() ?? value]));

/** Functions as a program that can be started anew. One that throws a BreakdownError has crashed or hung. */
export function asProgram(functions) {
  return {
    name: "a stand-in",
    restarts: true,
    async ask({ op, ...fields }) {
      try {
        const answer = functions[op]?.(copyOf(fields)) ?? { status: "unsupported" };
        return answer.status ? answer : { status: "ok", ...answer };
      } catch (error) {
        if (error instanceof BreakdownError) throw error;
        return { status: "error", message: error.message };
      }
    },
  };
}

/** The decimal oracles are left out: they would confirm the same cases for every fault. */
export const judgeFault = ({ make, ops }, options) =>
  runSuite(asProgram(make()), { ops, oracle: "exact", ...options });

const fits = (found, wanted) =>
  wanted === undefined || (wanted instanceof RegExp ? wanted.test(found ?? "") : found === wanted);

/** What a fault's entry expects and the result does not say. */
function misdescriptions({ diagnosis, grade, region, rightWhere, cause, isRightFormula }, result) {
  const [first] = result.findings ?? [];
  const said = {
    ...result.diagnosis,
    grade: result.grade,
    region: first?.region,
    rightWhere: result.rightWhere,
    cause: first?.cause?.id,
  };
  const wanted = { ...diagnosis, grade, region, rightWhere, cause };
  const missed = Object.keys(wanted).filter((key) => !fits(said[key], wanted[key]));
  const isMisgraded = result.grade === "right" || (isRightFormula && result.grade === "wrong");
  return [...new Set([...missed, ...(isMisgraded ? ["grade"] : [])])].map((key) => `${key}: ${said[key]}`);
}

/** What the suite makes of a fault, in each op that the fault spoils. */
export async function tryFault(fault, seed, options) {
  const { name, diagnosis } = fault;
  return (await judgeFault(fault, { seed, ...options })).ops.map((each) => ({
    name,
    seed,
    op: each.op,
    caught: each.verdict === "fail",
    misdescribed: misdescriptions(fault, each),
    misnamed: diagnosis !== undefined && ![undefined, diagnosis.mistake].includes(each.diagnosis?.mistake),
    said: each.diagnosis?.summary,
  }));
}

/** Whether a fault fails an op. This ends at the first wrong answer, and takes a whole run only if no planned case has one. */
export async function isCaught(fault, op, seed, accuracy = 0) {
  const candidate = asProgram(fault.make());
  for await (const { question, plan } of fault.diagnosis?.nature === "state"
    ? []
    : plannedCases(op, { seed, accuracy })) {
    const raw = await candidate
      .ask(question.request)
      .catch(({ kind, message }) => new NoAnswer(kind, message));
    if (!isRight(exchangeOf(question, raw, plan).judgement)) return true;
  }
  return (await judgeFault({ ...fault, ops: [op] }, { seed, accuracy })).verdict === "fail";
}

/** Whether its formula is wrong, on ordinary requests or in some region. No stated accuracy is meant to excuse that. */
export const hasWrongFormula = ({ diagnosis = {}, grade, isRightFormula }) =>
  !isRightFormula &&
  (grade === "defective" ||
    diagnosis.nature === "wrong-formula" ||
    ![undefined, "single-precision", "rounded-output"].includes(diagnosis.mistake));

async function tryVerdicts(fault, seed) {
  const trials = [];
  for (const op of fault.ops)
    trials.push({ name: fault.name, seed, op, caught: await isCaught(fault, op, seed) });
  return trials;
}

/** One seed's faults, with what is said of them or with their verdicts alone, and its sound implementations. They share the oracles' work. */
export async function trySeed({ seed, withFaults, withWords, python, climbs }) {
  const [faulty, sound] = [[], []];
  for (const fault of withFaults ? faults : [])
    faulty.push(...(await (withWords ? tryFault : tryVerdicts)(fault, seed)));
  for (const each of python ? soundImplementations : [])
    sound.push(...(await trySound(each, python, { seed, climbs })));
  return { faulty, sound };
}
