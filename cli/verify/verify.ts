import { type OpName, opNames } from "../../properties/ops/shapes.js";
import { builtIn } from "../../properties/run/built-in.js";
import type { Candidate } from "../../properties/run/candidate.js";
import type { RunResult, Settings } from "../../properties/run/result.js";
import { runSuite } from "../../properties/run/suite.js";
import { exitStatus } from "../exit-status.js";
import { coloursFor } from "../output/colour.js";
import { progressBar } from "../output/progress.js";
import { describeFlood, floodBytes } from "../protocol/breakdowns.js";
import { ChildCandidate } from "../protocol/child-candidate.js";
import { interruptibly } from "../protocol/interruption.js";
import { checkReportPaths, type ReportPaths, writeReports } from "../reports/report-files.js";
import { terminalReport } from "../reports/terminal.js";
import { readKnownFailures } from "./known-failures.js";

export interface VerifyFlags extends ReportPaths, Partial<Omit<Settings, "ops">> {
  ops?: string[];
  knownFailures?: string;
  replay?: string;
  timeout?: number;
}

/** Judges the command, or without one the built-in estimator, and reports. */
export async function verify(command: string[], flags: VerifyFlags): Promise<void> {
  checkReportPaths(flags, flags.knownFailures === undefined ? command : [...command, flags.knownFailures]);
  await interruptibly(async (signal) => {
    const result = await (command.length > 0
      ? judgeCommand(command, flags, signal)
      : judge(builtIn, flags, signal));
    await report(result, flags);
  });
}

async function judgeCommand(command: string[], flags: VerifyFlags, signal: AbortSignal): Promise<RunResult> {
  const candidate = new ChildCandidate(command, { timeout: flags.timeout, signal });
  const result = await judge(candidate, flags, signal).finally(() => candidate.stop());
  if (candidate.standardErrorBytes > floodBytes && !result.breakdown) {
    process.stderr.write(`warning: ${describeFlood(candidate.standardErrorBytes)} Only the end was kept.\n`);
  }
  // A candidate that needed more time needs it in a replay too.
  for (const { failure } of result.ops.flatMap(({ properties }) => properties)) {
    if (flags.timeout !== undefined) failure?.replay.push("--timeout", String(flags.timeout));
  }
  return result;
}

async function judge(candidate: Candidate, flags: VerifyFlags, signal: AbortSignal): Promise<RunResult> {
  const { seed, profile, precision, shard, replay } = flags;
  const ops = flags.ops?.map(toOpName);
  const knownFailures =
    flags.knownFailures === undefined ? undefined : readKnownFailures(flags.knownFailures);
  const { update: onProgress, clear } = progressBar("verifying");
  const options = { seed, ops, profile, precision, shard, replay, knownFailures, signal, onProgress };
  return await runSuite(candidate, options).finally(clear);
}

function toOpName(name: string): OpName {
  const op = opNames.find((each) => each === name);
  if (op) return op;
  throw new Error(`--ops names an unknown op, ${JSON.stringify(name)}. The ops are ${opNames.join(", ")}.`);
}

/** The files come first: after a hang-up there is no terminal to write to. */
async function report(result: RunResult, paths: ReportPaths): Promise<void> {
  const statuses = { pass: exitStatus.success, fail: exitStatus.failure, inconclusive: exitStatus.misuse };
  process.exitCode = statuses[result.verdict];
  try {
    await writeReports(result, paths);
  } finally {
    if (result.breakdown?.kind === "cannot-start")
      process.stderr.write(`error: ${result.breakdown.message}\n`);
    else process.stdout.write(terminalReport(result, coloursFor(process.stdout)));
  }
}
