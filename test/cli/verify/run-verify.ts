import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { eigenoracle, root, scratchFolder } from "../../command.js";

/** The command of a candidate with one of the faults in candidate.js. */
export const candidate = (...words) => [
  process.execPath,
  join(root, "test/cli/verify/candidate.js"),
  ...words,
];

/** Runs a quick `verify` on a command, with one oracle. Adds the JSON report, as `result`, to what `eigenoracle` returns. */
export function runVerify(flags, command = [], options = {}) {
  const path = join(scratchFolder(), "result.json");
  const words = command.length > 0 ? ["--", ...command] : [];
  const run = eigenoracle(
    ["verify", "--profile", "quick", "--oracle", "exact", "--json", path, ...flags, ...words],
    options,
  );
  return { ...run, result: existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined };
}
