import type { Command } from "commander";
import { wholeNumber } from "../flag-parsers.js";
import type { VectorsFlags } from "../vectors/write-vectors.js";
import { suiteOptions } from "./suite-options.js";

export function defineVectors(command: Command): void {
  for (const option of suiteOptions("only these ops")) command.addOption(option);
  command
    .description("write test vectors for use without Node")
    .option("--count <n>", "the most vectors for each op (default: 32)", wholeNumber(1))
    .option("-o, --output <file>", "write them to this file, and not to standard output")
    .option("--requests <file>", "also write their requests as protocol lines")
    .addHelpText("after", epilogue)
    .action(async (flags: VectorsFlags) => {
      const { writeVectors } = await import("../vectors/write-vectors.js");
      writeVectors(flags);
    });
}

const epilogue = `
It writes the standard set, unless --seed, --profile, --precision or --count asks for a new one.

Example:
  eigenoracle vectors --output vectors.json --requests requests.jsonl
  python3 adapter.py < requests.jsonl > answers.jsonl
  eigenoracle verify --answers answers.jsonl --vectors vectors.json`;
