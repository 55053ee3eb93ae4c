import { InvalidArgumentError, Option } from "commander";
import { listOf, seedNumber, wholeNumber } from "../flag-parsers.js";

/** The flags that `verify` and `vectors` share, since both choose cases and tolerances. */
export function suiteOptions(opsHelp: string): Option[] {
  return [
    new Option("--ops <a,b>", `${opsHelp} (default: all)`).argParser(moreOps),
    new Option("--profile <name>", "how hard to look (default: standard)").choices([
      "quick",
      "standard",
      "strict",
    ]),
    new Option(
      "--precision <name>",
      "the implementation's arithmetic: float64 (default), float32, or a number of digits",
    ).argParser(precision),
    new Option("--seed <n>", "the seed of the generated cases (default: 1)").argParser(seedNumber),
  ];
}

function moreOps(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...listOf(String)(text)];
}

function precision(text: string): string | number {
  if (text === "float64" || text === "float32") return text;
  if (/^\d+$/.test(text)) return wholeNumber(1)(text);
  throw new InvalidArgumentError("Expected float64, float32, or a number of decimal digits.");
}
