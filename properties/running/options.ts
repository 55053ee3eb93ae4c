import { z } from "zod";
import { InputError } from "../../src/input/input-error.js";
import { checkApplies } from "../features/domain.js";
import { type OpName, opNames, type Request } from "../ops/shapes.js";
import { excuseOf } from "./known-failures.js";
import type { Declaration, KnownFailure, Settings } from "./result.js";

export interface VerifyOptions {
  /** The seed of the generated cases. Default 1. */
  seed?: number;
  /** Check only these ops, each of which must then be supported. Default: all that are supported. */
  ops?: readonly OpName[];
  /** Default "standard". */
  profile?: Settings["profile"];
  /** The implementation's arithmetic: "float64" (the default), "float32", or a number of decimal digits. */
  precision?: Settings["precision"];
  /** Run only part `index` of `count`, counted from 1. */
  shard?: Settings["shard"];
  /** The domain: conditions over the features, such as "L == 1 and c < 1". Each applies to the ops that have them. */
  where?: string | readonly string[];
  /** The relative error that the implementation allows itself beyond rounding, below 0.1. Default 0. */
  accuracy?: number;
  /** Further conditions, or another accuracy, for single ops. */
  perOp?: { readonly [Op in OpName]?: Declaration };
  /** Ops, and properties as "op/property", that may fail for now: everywhere, or in a region. */
  knownFailures?: readonly (string | KnownFailure)[];
  /** Requests that every run asks. */
  pinned?: readonly Request[];
  /** Seconds for which to go on searching after the planned cases. */
  budget?: number;
  /** Which oracles judge. Default "both": the exact ones, with the decimal ones to confirm them. */
  oracle?: Settings["oracle"];
  /** Check only this case, as the replay arguments of a failure spell it. */
  replay?: string;
  /** Ends the run early, with the results so far. */
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

const MOST_DIGITS = 200;

const accuracy = z.number().min(0).lt(0.1);

const rules = {
  seed: [z.int().min(0), "a whole number from 0 to 2^53 − 1"],
  ops: [z.array(z.enum(opNames)).min(1), `a list of one or more of ${opNames.join(", ")}`],
  profile: [z.enum(["quick", "standard", "strict"]), "quick, standard or strict"],
  precision: [
    z.union([z.enum(["float64", "float32"]), z.int().min(1).max(MOST_DIGITS)]),
    `float64, float32, or a number of digits from 1 to ${MOST_DIGITS}`,
  ],
  shard: [
    z.object({ index: z.int().min(1), count: z.int() }).refine(({ index, count }) => index <= count),
    "{ index, count } with the index from 1 to the count",
  ],
  where: [z.union([z.string(), z.array(z.string())]), "a condition, or a list of them"],
  accuracy: [accuracy, "a number from 0 to below 0.1"],
  perOp: [
    z.partialRecord(z.enum(opNames), z.strictObject({ where: z.array(z.string()), accuracy }).partial()),
    "{ where, accuracy } for each op, with a list of conditions and a number below 0.1",
  ],
  knownFailures: [
    z.array(z.union([z.string(), z.object({ id: z.string(), where: z.string().optional() })])),
    "a list of names, or of { id, where }",
  ],
  pinned: [z.array(z.looseObject({ op: z.enum(opNames) })), "a list of requests"],
  budget: [z.number().min(0), "a number of seconds"],
  oracle: [z.enum(["exact", "decimal", "both"]), "exact, decimal or both"],
  replay: [z.string(), "a string"],
  signal: [z.instanceof(AbortSignal), "an AbortSignal"],
  onProgress: [z.custom((value) => typeof value === "function"), "a function"],
} satisfies Record<keyof VerifyOptions, [z.ZodType, string]>;

/** Checks the options, and fills in the defaults. */
export function settingsOf(options: VerifyOptions): Settings {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new InputError(`There is no option ${name}. The options are ${Object.keys(rules).join(", ")}.`);
    }
    const [rule, wanted] = rules[name as keyof VerifyOptions];
    if (value !== undefined && !rule.safeParse(value).success) {
      throw new InputError(`${name} must be ${wanted}, but it is ${JSON.stringify(value)}.`);
    }
  }
  const {
    seed = 1,
    profile = "standard",
    precision = "float64",
    ops,
    shard,
    accuracy,
    perOp,
    budget,
    oracle,
  } = options;
  const named = ops && opNames.filter((op) => ops.includes(op));
  const where = [options.where ?? []].flat();
  for (const text of where) checkApplies(text, named ?? opNames);
  for (const op of opNames) for (const text of perOp?.[op]?.where ?? []) checkApplies(text, [op]);
  const knownFailures = (options.knownFailures ?? []).map((entry) => {
    const { id, where } = excuseOf(typeof entry === "string" ? { id: entry } : entry);
    return { id, ...(where !== undefined && { where }) };
  });
  return {
    seed,
    profile,
    precision,
    ...(named && { ops: named }),
    ...(shard && { shard }),
    ...(where.length > 0 && { where }),
    ...(accuracy && { accuracy }),
    ...(perOp && { perOp }),
    ...(knownFailures.length > 0 && { knownFailures }),
    ...(budget && { budget }),
    ...(oracle && { oracle }),
  };
}
