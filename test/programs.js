import { spawnSync } from "node:child_process";

const known = new Map();

/**
 * The first of `commands` that runs `probe` with success, or undefined, so that a test can skip visibly.
 * `.ci/run` sets REQUIRE_PROGRAMS, under which a missing program is an error and nothing skips.
 */
function findProgram(commands, probe) {
  const key = [...commands, ...probe].join(" ");
  const runs = (command) => spawnSync(command, probe, { stdio: "ignore" }).status === 0;
  if (!known.has(key)) known.set(key, commands.find(runs));
  const found = known.get(key);
  if (!found && process.env.REQUIRE_PROGRAMS) throw new Error(`Cannot run ${commands[0]} ${probe.join(" ")}`);
  return found;
}

export const findPython = (modules = "numpy") =>
  findProgram(["/usr/bin/python3", "python3", "python"], ["-c", `import ${modules}`]);
export const findOctave = () => findProgram(["octave-cli"], ["--version"]);
export const findR = () => findProgram(["Rscript"], ["-e", "library(jsonlite)"]);
export const findCompiler = () => findProgram(["cc"], ["--version"]);
export const findGp = () => findProgram(["gp"], ["--version"]);
export const findChromium = () =>
  findProgram(["chromium", "chromium-browser", "google-chrome"], ["--version"]);
