import type { Command } from "commander";
import { DEFAULT_DIGITS, MAX_DIGITS } from "../../oracles/input/options.js";
import { positiveNumber, wholeNumber } from "../flag-parsers.js";

interface ServeFlags {
  oracle?: true;
  digits?: number;
  timeout: number;
}

export function defineServe(command: Command): void {
  command
    .description("answer protocol requests on standard input")
    .option("--oracle", "answer from the oracles, in decimal strings, and not from the fast estimator")
    .option("--digits <d>", "the oracles' significant digits (default: 50)", wholeNumber(1, MAX_DIGITS))
    .option("--timeout <seconds>", "give up on a request after this long, and go on", positiveNumber, 120)
    .addHelpText("after", epilogue)
    .action(async ({ oracle, digits, timeout }: ServeFlags) => {
      if (digits !== undefined && !oracle)
        throw new Error("--digits needs --oracle: the fast estimator works in float64");
      const { serve } = await import("../serve/serve.js");
      await serve(process.stdin, process.stdout, { digits: oracle && (digits ?? DEFAULT_DIGITS), timeout });
    });
}

const epilogue = `
Example:
  echo '{"id": 1, "op": "invert", "moments": [1, 2, 5, 14]}' | eigenoracle serve --oracle`;
