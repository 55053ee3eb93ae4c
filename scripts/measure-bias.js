// Prints the table of the largest bias that passes, by op and L, at its worst over five seeds: node scripts/measure-bias.js
import { opNames } from "../dist/properties/ops/shapes.js";
import { passingBias } from "../test/implementations/bias.js";

const SEEDS = [1, 2, 3, 4, 5];
const COLUMNS = [1, 2, 3, 4, 5, 6, 7, 9, 12];

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

printRow(["op", ...COLUMNS.map((distinct, k) => (k === 0 ? `L = ${distinct}` : distinct))]);
printRow(["---", ...COLUMNS.map(() => "--:")]);
for (const op of opNames) {
  const bySeed = [];
  for (const seed of SEEDS) bySeed.push(await passingBias(op, { seed }));
  const worst = (distinct) =>
    Math.max(...bySeed.map((least) => least.get(op === "moments" ? distinct - 1 : distinct) ?? Number.NaN));
  printRow([`\`${op}\``, ...COLUMNS.map(worst).map((bias) => (bias > 0 ? bias.toExponential(0) : ""))]);
}
