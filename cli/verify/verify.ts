import { setFlagsFromString } from "node:v8";
import { appliesTo } from "../../properties/features/domain.js";
import type { VerifyOptions } from "../../properties/running/options.js";
import type { Config, StorableFlags } from "../config/config.js";
import { configOf, inputsOf, programOf } from "../config/setup.js";
import { interruptibly } from "../interruption.js";
import { checkOutputPaths } from "../output/output-paths.js";
import { report } from "../reports/report.js";
import { checkReportPaths } from "../reports/report-files.js";
import { readKnownFailures } from "./known-failures.js";
import { toOpNames } from "./op-names.js";
import { writeGate } from "./write-gate.js";

export interface VerifyFlags extends StorableFlags {
  config?: string;
  writeConfig?: string;
  replay?: string;
}

/** Judges the user's code, or stored answers, or without either the built-in estimator, and reports. */
export async function verify(
  command: string[],
  { replay, writeConfig, ...flags }: VerifyFlags,
): Promise<void> {
  const config = configOf(command, flags);
  const { answers, vectors } = config;
  const program = programOf(config);
  const options = { ...optionsOf(config, flags), replay };
  if (answers !== undefined && program) throw new Error("give --answers or a command, not both");
  if (vectors !== undefined && answers === undefined) throw new Error("--vectors needs --answers");
  if (writeConfig !== undefined) {
    const clash = Object.entries({ answers, replay, shard: config.shard }).find(
      ([, value]) => value !== undefined,
    );
    if (clash)
      throw new Error(`--write-config needs a whole run of the code, and so cannot go with --${clash[0]}`);
  }
  const { json, junit, markdown, html } = config;
  checkOutputPaths({ json, junit, markdown, html, "write-config": writeConfig }, inputsOf(config));
  checkReportPaths(config, flags.config === undefined ? [] : [flags.config]);
  if (answers !== undefined) {
    if (config.budget || config.pinned)
      throw new Error(
        `${config.budget ? "--budget" : "a pinned request"} needs code to ask, and so cannot go with --answers`,
      );
    const { verifyAnswers } = await import("../vectors/verify-answers.js");
    return report(await verifyAnswers(answers, vectors, options), config);
  }
  // V8 lets garbage reach several times the live heap, which would double the memory of a long search.
  if (config.budget) setFlagsFromString("--heap-growing-percent=30");
  // Loaded only now, so that a wrong call is refused at once.
  const { judge } = await import("./judge.js");
  await interruptibly((signal) =>
    judge(program, { ...options, signal }, async (result, findGate) => {
      await report(result, config);
      if (writeConfig === undefined) return;
      const gate = result.breakdown || result.verdict === "inconclusive" ? undefined : await findGate();
      if (!gate || signal.aborted)
        return void process.stderr.write("note: No config is written, since the run is not complete.\n");
      // The places of this run's reports are no part of the gate, unless a config gave them.
      const stored = configOf(command, {
        ...flags,
        json: undefined,
        junit: undefined,
        markdown: undefined,
        html: undefined,
      });
      process.stdout.write(writeGate(writeConfig, stored, result, gate));
    }),
  );
}

function optionsOf(config: Config, flags: StorableFlags): VerifyOptions {
  const { seed, profile, precision, shard, accuracy, perOp, pinned, budget, oracle } = config;
  const ops = toOpNames(config.ops);
  // --ops may pick from a file whose conditions are meant for its other ops.
  const isMeant = (text: string) => flags.where || !flags.ops || ops?.some((op) => appliesTo(text, op));
  const where = config.where?.filter(isMeant);
  const knownFailures = [
    ...(config.knownFailures === undefined ? [] : readKnownFailures(config.knownFailures)),
    ...(config.listedFailures ?? []).map(({ id, where }) => (where === undefined ? id : { id, where })),
  ];
  return {
    ops,
    seed,
    profile,
    precision,
    shard,
    where,
    accuracy,
    perOp,
    pinned,
    budget,
    oracle,
    knownFailures,
  };
}
