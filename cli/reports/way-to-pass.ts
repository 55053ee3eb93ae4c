import { formatCommand } from "../../properties/asking/program/format-command.js";
import type { OpResult, RunResult } from "../../properties/running/result.js";
import { printableLine } from "../output/printable.js";

/** The flags under which failed ops would pass, and what must be said with them. */
interface WayToPass {
  heading: string;
  /** A line for each op, ready for a shell. */
  flags: string[];
  remark: string;
}

/** With what is declared already, since a flag replaces what a config says. */
function flagsOf({ domain, suggestion, accuracy: stated = 0 }: OpResult): string[] {
  const where = [domain ?? [], suggestion?.flags?.where ?? []].flat();
  const accuracy = Math.max(stated, suggestion?.flags?.accuracy ?? 0);
  return [
    ...where.flatMap((condition) => ["--where", condition]),
    ...(accuracy ? ["--accuracy", formatAccuracy(accuracy)] : []),
  ];
}

/** Every digit, as 1e-4 and not 0.0001. */
export function formatAccuracy(accuracy: number): string {
  return accuracy.toExponential();
}

export function wayToPass({ verdict, ops, breakdown }: RunResult): WayToPass | undefined {
  const failed = ops.filter((op) => op.verdict === "fail");
  const mendable = failed.filter(({ suggestion }) => suggestion?.flags);
  if (verdict !== "fail" || breakdown || mendable.length === 0) return undefined;
  // A condition holds for every op that has its features, so among several each op gets its own line.
  const isAlone = ops.filter((op) => op.verdict !== "unsupported").length === 1;
  const flags = mendable.map((op) =>
    printableLine(formatCommand([...(isAlone ? [] : ["--ops", op.op]), ...flagsOf(op)])),
  );
  const hiding = mendable.filter(({ suggestion }) => suggestion?.knownFailures.length).map(({ op }) => op);
  const remark =
    hiding.length > 0
      ? `These flags leave out silent wrong answers${isAlone ? "" : ` of ${hiding.join(", ")}`}. --write-config FILE writes a gate that keeps those in sight, as known failures.`
      : "The gate that --write-config FILE writes holds them.";
  const subject = mendable.length === failed.length ? "It" : mendable.map(({ op }) => op).join(", ");
  return { heading: `${subject} would pass with`, flags, remark };
}
