import type { Format, FormulaName } from "../../oracles/symbolic/catalogue.js";
import { deriveFormulas } from "../../oracles/symbolic/formulas.js";
import { holds, identities } from "../../oracles/symbolic/identities.js";
import { printFormulas } from "../../oracles/symbolic/print.js";
import { exitStatus } from "../exit-status.js";

interface FormulaFlags {
  order: number;
  format: Format;
}

/** Prints the formulas, or proves the identities, and gives the exit status. */
export function runFormula(name: FormulaName | "identities", { order, format }: FormulaFlags): number {
  if (name !== "identities") {
    process.stdout.write(printFormulas(deriveFormulas(name, order), format));
    return exitStatus.success;
  }
  const verdicts = identities(order).map((identity) => ({ ...identity, proved: holds(identity) }));
  for (const { proved, statement } of verdicts)
    process.stdout.write(`${proved ? "proved" : "FALSE "}  ${statement}\n`);
  return verdicts.every(({ proved }) => proved) ? exitStatus.success : exitStatus.failure;
}
