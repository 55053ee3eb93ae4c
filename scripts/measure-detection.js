// Measures the verdicts: npm run detection -- [--faulty SEEDS] [--described SEEDS] [--sound SEEDS] [--climbing SEEDS] [--first SEED] [--workers N]
import { parseArgs } from "node:util";
import { progressBar } from "../dist/cli/output/progress.js";
import { formatTable } from "../dist/cli/output/table.js";
import { parallelMap } from "../dist/parallel/map.js";
import { faults, soundImplementations } from "../test/implementations/catalogue.js";
import { trySeed } from "../test/implementations/trials.js";
import { findPython } from "../test/programs.js";

function stop(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

function readFlags(defaults) {
  const options = Object.fromEntries(Object.keys(defaults).map((name) => [name, { type: "string" }]));
  try {
    const given = Object.entries(parseArgs({ options }).values);
    for (const [name, text] of given) if (!/^\d+$/.test(text)) stop(`--${name} takes a whole number`);
    return { ...defaults, ...Object.fromEntries(given.map(([name, text]) => [name, Number(text)])) };
  } catch (error) {
    return stop(error.message);
  }
}

const flags = readFlags({ faulty: 20, described: 2, sound: 200, climbing: 10, first: 1, workers: undefined });
const python =
  flags.sound > 0 && (findPython("numpy, scipy") ?? stop("the sound implementations need NumPy and SciPy"));
process.env.OPENBLAS_NUM_THREADS = "1";

const tasks = Array.from({ length: Math.max(flags.faulty, flags.sound) }, (_, index) => ({
  seed: flags.first + index,
  withFaults: index < flags.faulty,
  withWords: index < flags.described,
  python: index < flags.sound && python,
  climbs: index < flags.climbing,
}));
const { update: onProgress, clear } = progressBar("seeds");
const module = new URL("../test/implementations/trials.js", import.meta.url);
const results = await parallelMap(tasks, {
  work: trySeed,
  module,
  workers: flags.workers,
  onProgress,
}).finally(clear);
const [faulty, sound] = ["faulty", "sound"].map((kind) => results.flatMap((result) => result[kind]));

const of = (trials, name) => trials.filter((trial) => trial.name === name);
const share = (trials, key) => `${trials.filter((trial) => trial[key]).length}/${trials.length}`;
const least = (trials, key) => Math.min(...trials.map((trial) => trial[key]));
const sum = (trials, key) => trials.reduce((total, trial) => total + trial[key], 0);

if (faulty.length > 0) {
  const described = faulty.flatMap(({ misdescribed, misnamed }) =>
    misdescribed ? { asExpected: misdescribed.length === 0, misnamed } : [],
  );
  const row = [
    String(faults.length),
    share(faulty, "caught"),
    share(described, "asExpected"),
    share(described, "misnamed"),
  ];
  console.log(`${formatTable([["faults", "caught", "described as expected", "misnamed"], row], "rrrr")}\n`);
}
if (sound.length > 0) {
  const rows = soundImplementations
    .map(({ name }) => [name, of(sound, name)])
    .map(([name, trials]) => [
      name,
      share(trials, "passed"),
      String(sum(trials, "decided")),
      String(sum(trials, "undecidable")),
      least(trials, "margin").toFixed(1),
    ]);
  console.log(
    `${formatTable([["sound", "passed", "decided", "undecidable", "fewest digits to spare"], ...rows], "lrrrr")}\n`,
  );
}
console.log("Each count is of runs of one op on one seed.");

const wrongVerdicts = [...faulty.filter(({ caught }) => !caught), ...sound.filter(({ passed }) => !passed)];
for (const { name, op, seed, said, misdescribed = [] } of [
  ...wrongVerdicts,
  ...faulty.filter(({ caught, misdescribed }) => caught && misdescribed?.length > 0),
]) {
  console.log(`${name}, ${op}, seed ${seed}: ${misdescribed.join("; ")} ${JSON.stringify(said ?? "missed")}`);
}
process.exitCode = wrongVerdicts.length > 0 ? 1 : 0;
