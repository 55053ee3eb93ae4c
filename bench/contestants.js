// A contestant's `run(passes)` resolves to its `answers` and the `seconds` that one call took.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { start } from "./programs.js";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const main = "dist/cli/main.js";

/** A function in a running program, called on each of `inputs` in a pass, and timed by the processor's clock. */
export function calling(program, work, inputs, name = program.name) {
  const { ask, stop } = start(program);
  const run = async (passes) => {
    const result = await ask({ work, inputs, passes });
    return { ...result, seconds: result.seconds / (passes * inputs.length), total: result.seconds };
  };
  return { name, run, stop };
}

function runNode(args) {
  const stdio = ["ignore", "pipe", "pipe", "pipe"];
  const result = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8", stdio });
  if (result.status === 0) return result;
  throw new Error(`node ${args.join(" ")} failed:\n${result.stderr}${result.stdout}`);
}

/** A new Node process in each pass, timed by the wall clock, as a user feels it. */
export function launching(args, name = "eigenoracle") {
  const run = async (passes) => {
    let output;
    const started = performance.now();
    for (let pass = 0; pass < passes; pass++) output = runNode(args).stdout;
    const total = (performance.now() - started) / 1000;
    return { answers: [output], seconds: total / passes, total };
  };
  return { name, run, stop() {} };
}

/** One run of the command in each call, with the processor time and the `peakBytes` that it reports. */
export function metering(args) {
  const meter = new URL("sides/report-usage.js", import.meta.url).href;
  const run = async () => {
    const { output } = runNode(["--single-threaded", "--import", meter, main, ...args]);
    return { answers: [output[1]], ...JSON.parse(output[3]), total: Number.POSITIVE_INFINITY };
  };
  return { name: "eigenoracle", run, stop() {} };
}
