import { InvalidArgumentError } from "commander";
import type { SweepAxis, SweepParameter, SweepRange } from "../../studies/precision/sweep/axis.js";
import { listOf, wholeNumber } from "../flag-parsers.js";

const parameters = new Map<string, SweepParameter>([
  ["gap", "gap"],
  ["spread", "spread"],
  ["distinct", "distinct"],
  ["L", "distinct"],
  ["smallest-weight", "smallestWeight"],
  ["scale", "scale"],
  ["precision", "precision"],
]);

/** The parser of `--sweep NAME=a,b,c` and `--sweep NAME=FROM:TO[:COUNT]`. The study checks the settings. */
export function addSweep(text: string, earlier: (SweepAxis | SweepRange)[] = []): (SweepAxis | SweepRange)[] {
  const [, name = "", settings = ""] = /^\s*(\S+?)\s*=(.+)$/s.exec(text) ?? [];
  const parameter = parameters.get(name);
  if (!parameter) {
    const names = [...parameters.keys()].join(", ");
    throw new InvalidArgumentError(
      `Expected NAME=a,b,c or NAME=FROM:TO[:COUNT], where NAME is one of ${names}.`,
    );
  }
  if (earlier.length === 2) throw new InvalidArgumentError("A sweep has at most two dimensions.");
  return [...earlier, readSettings(parameter, settings)];
}

function readSettings(parameter: SweepParameter, text: string): SweepAxis | SweepRange {
  if (!text.includes(":")) return { parameter, values: listOf(String)(text) };
  const [from, to, count, ...rest] = text.split(":").map((part) => part.trim());
  if (rest.length > 0 || (count !== undefined && !/^\d+$/.test(count))) {
    throw new InvalidArgumentError(
      "A range is FROM:TO or FROM:TO:COUNT, where COUNT is its number of points.",
    );
  }
  return { parameter, from, to, count: count === undefined ? undefined : wholeNumber(2)(count) };
}
