// Prints the tables of docs/weighted-estimator.md as Markdown. It needs a build.
import { Argument, Command } from "commander";
import { progressBar } from "../dist/cli/output/progress.js";
import { InputError } from "../dist/src/input/input-error.js";
import { dimensionOf } from "../dist/src/simulation/sampled-model.js";
import { accuracyRows, compareAccuracy } from "../dist/studies/estimators/accuracy.js";
import { calibrationSettings, measureCalibration } from "../dist/studies/estimators/calibration.js";
import { efficiencyRows, measureEfficiency } from "../dist/studies/estimators/efficiency.js";
import { arcs } from "../dist/studies/estimators/measures.js";

const defaultTrials = 2000;

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const decibels = (db) => db.toFixed(1).replace("-", "−");
const sizeOf = (setting) => `${dimensionOf(setting)}, ${setting.samples}`;

function span(shares) {
  const [least, most] = [Math.min(...shares), Math.max(...shares)].map((share) => Math.round(100 * share));
  return least === most ? `${least}%` : `${least}–${most}%`;
}

const tables = {
  accuracy: {
    head: [
      "ρ",
      "N, M",
      "prototype",
      "weighted",
      "the paper",
      ...arcs.map((arc) => `trigonometric, ${arc} turn`),
    ],
    rows: accuracyRows,
    async cells({ setting, prototypeDb }, options) {
      const { weighted, paper, trigonometric } = await compareAccuracy(setting, options);
      const results = [weighted, paper, ...trigonometric].map(
        ({ medianDb, inadmissible }) =>
          decibels(medianDb) + (inadmissible ? ` (${percent(inadmissible)})` : ""),
      );
      return [setting.values.join(", "), sizeOf(setting), decibels(prototypeDb), ...results];
    },
  },
  efficiency: {
    head: ["ρ", "N, M", "draws", "optimal M²·Var(ρ̂)", "measured over optimal"],
    rows: efficiencyRows,
    async cells(row, options) {
      const ratios = await measureEfficiency(row, options);
      const shown = ratios.map(
        ({ mean, standardError }) => `${mean.toFixed(2)} ± ${standardError?.toFixed(2) ?? "?"}`,
      );
      const { setting, optimal } = row;
      return [
        setting.values.join(", "),
        sizeOf(setting),
        options.trials,
        optimal.join(", "),
        shown.join(", "),
      ];
    },
  },
  calibration: {
    head: [
      "ρ",
      "N_i",
      "M",
      "data",
      "values covered",
      "weights covered",
      "p < 0.05",
      "right L",
      "identifiable",
      "converged",
    ],
    rows: calibrationSettings,
    async cells(setting, options) {
      const found = await measureCalibration(setting, options);
      return [
        setting.values.join(", "),
        setting.multiplicities.join(", "),
        setting.samples,
        setting.law,
        ...[found.valuesCovered, found.weightsCovered].map(span),
        ...[found.rejectedAtFivePercent, found.rightOrder, found.identifiable, found.converged].map(percent),
      ];
    },
  },
};

async function printTable(name, options) {
  const { head, rows, cells } = tables[name];
  const printRow = (row) => console.log(`| ${row.join(" | ")} |`);
  console.log(`## ${name}\n`);
  printRow(head);
  printRow(head.map(() => "---"));
  for (const row of rows) {
    const trials = options.trials ?? row.trials ?? defaultTrials;
    printRow(await cells(row, { ...options, trials, onProgress: progressBar(name).update }));
  }
  console.log();
}

const names = Object.keys(tables);
const program = new Command("compare-estimators")
  .addArgument(new Argument("[tables...]", "the tables to print").choices(names).default(names))
  .option("--trials <count>", `draws a row (default: ${defaultTrials}, fewer for efficiency)`, Number)
  .option("--seed <number>", "the seed", Number, 1)
  .option("--workers <count>", "threads (default: one a core)", Number)
  .parse();
try {
  for (const name of program.processedArgs[0]) await printTable(name, program.opts());
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  program.error(error.message, { exitCode: 2 });
}
