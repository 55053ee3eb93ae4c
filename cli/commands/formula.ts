import { Argument, type Command, Option } from "commander";
import { FORMATS, FORMULA_NAMES, MAX_FORMULA_ORDER } from "../../oracles/symbolic/catalogue.js";
import { wholeNumber } from "../flag-parsers.js";

const epilogue = `
Names:
  moments        the estimates of the population moments, from the sample moments
  inverse        the limits of the sample moments, from the population moments
  covariance     V, the limiting covariance of the moment estimates
  bias           their limiting mean error for real data
  printed-lemma  what Lemma 1 gives with its misprint
  identities     prove the estimator's algebra as polynomial identities (text only)

Example:
  eigenoracle formula moments --order 5 --format python`;

export function defineFormula(command: Command): void {
  command
    .description("print exact formulas as text, LaTeX or code")
    .addArgument(
      new Argument("[name]", "what to print").choices([...FORMULA_NAMES, "identities"]).default("moments"),
    )
    .option(
      "--order <K>",
      `the highest order, at most ${MAX_FORMULA_ORDER}`,
      wholeNumber(1, MAX_FORMULA_ORDER),
      5,
    )
    .addOption(new Option("--format <format>", "the notation").choices(FORMATS).default("text"))
    .addHelpText("after", epilogue)
    .action(async (name, flags) => {
      if (name === "identities" && flags.format !== "text") {
        throw new Error(`identities are printed as text only, not as ${flags.format}`);
      }
      const { runFormula } = await import("../formula/run.js");
      process.exitCode = runFormula(name, flags);
    });
}
