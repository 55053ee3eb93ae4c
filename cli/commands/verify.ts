import { type Command, InvalidArgumentError, Option } from "commander";
import { positiveNumber } from "../flag-parsers.js";
import type { VerifyFlags } from "../verify/verify.js";
import { suiteOptions } from "./suite-options.js";

export function defineVerify(command: Command): void {
  command
    .description("judge an implementation against the oracles")
    .usage("[options] [-- COMMAND...]")
    .argument("[COMMAND...]", "the program to judge, and its arguments (default: the built-in estimator)")
    .optionsGroup("What to check:");
  for (const option of suiteOptions("only these ops, each of which must be supported"))
    command.addOption(option);
  command
    .option("--shard <i/n>", "only part i of n, counted from 1; the parts add up to the whole run", shard)
    .option("--known-failures <file>", "a list of ops and properties that may fail for now")
    .option("--replay <text>", "show one failure again, from the command printed with it")
    .option(
      "--timeout <seconds>",
      "time for each answer, doubled for the first (default: 10)",
      positiveNumber,
    )
    .optionsGroup("In place of a command:")
    .option("--answers <file>", "judge answers to test vectors that were computed elsewhere")
    .addOption(
      new Option("--vectors <file>", "the vectors that they answer (default: the standard set)").conflicts(
        "seed",
      ),
    )
    .optionsGroup("Reports:")
    .option("--json <file>", "write the whole result as JSON")
    .option("--junit <file>", "write JUnit XML")
    .option("--markdown <file>", "write a summary for a CI job's page")
    .option("--html <file>", "write a self-contained page with plots")
    .addHelpText("after", epilogue)
    .action(async (words: string[], flags: VerifyFlags) => {
      checkSeparator(words, process.argv);
      const { verify } = await import("../verify/verify.js");
      await verify(words, flags);
    });
}

const epilogue = `
Example:
  eigenoracle verify --junit report.xml -- python3 adapter.py

Exit status: 0 if it passed; 1 if it is wrong, crashed, hung or is unreadable; 2 for a
wrong call, a command that cannot start, or a run in which too little could be checked.`;

/** `verify -- $EMPTY` must not pass by judging the built-in estimator, and a stray word must not be run. */
function checkSeparator(words: string[], argv: string[]): void {
  const separator = argv.indexOf("--", argv.indexOf("verify"));
  if (separator < 0) return;
  const following = argv.length - separator - 1;
  if (following === 0) throw new Error("no command follows --");
  if (words.length > following) throw new Error(`unexpected argument '${words[0]}' before --`);
}

function shard(text: string): VerifyFlags["shard"] {
  const [index, count] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [0, 0];
  if (index >= 1 && index <= count && Number.isSafeInteger(count)) return { index, count };
  throw new InvalidArgumentError("Expected i/n with i from 1 to n, such as 2/4.");
}
