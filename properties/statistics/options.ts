import { z } from "zod";
import { readWorkers } from "../../parallel/pool.js";
import { InputError } from "../../src/input/input-error.js";
import { checkDraw } from "../../src/simulation/draw-options.js";
import { type EntryLaw, entryLaws } from "../../src/simulation/entry-laws.js";
import { dimensionOf, type SampledModel } from "../../src/simulation/sampled-model.js";
import { conjunction } from "../features/domain.js";
import { type AssessedOp, type AssessSettings, assessedOps } from "./result.js";

export interface AssessOptions {
  /** The requests that it is asked. Default "estimate", or else the first of the three that the implementation has. */
  op?: AssessedOp;
  /** The law of the data's entries. Default "complex-gaussian". */
  law?: EntryLaw;
  /** Your own model: its distinct values, how often each occurs, and M. Default: four that the seed picks. */
  values?: readonly number[];
  multiplicities?: readonly number[];
  samples?: number;
  /** The domain: conditions over the features of the model, such as "separable" or "c < 1 and N <= 300". */
  where?: string | readonly string[];
  /** Default 1. */
  seed?: number;
  /** Measure exactly this many draws of each model, at its own size only. That cannot show consistency. */
  draws?: number;
  /** The seconds after which it stops, and reports what it has. Default: no limit. */
  budget?: number;
  /** Whether the reference estimators answer the same draws. Default true. */
  references?: boolean;
  /** The threads that draw, which do not change the result. Default: one for each core. */
  workers?: number;
  /** Ends the run early, with the results so far. */
  signal?: AbortSignal;
  /** Counts draws. The total grows when a check needs more than was planned. */
  onProgress?(done: number, total: number, secondsLeft: number): void;
}

const assessLimits = { draws: 1_000_000, dimension: 2000, distinct: 1000 } as const;

const laws = [...entryLaws.keys()];

const rules = {
  op: [z.enum(assessedOps), `one of ${assessedOps.join(", ")}`],
  law: [z.enum(laws), `one of ${laws.join(", ")}`],
  values: [z.array(z.number().min(1e-50).max(1e50)).min(1), "a list of numbers from 1e-50 to 1e50"],
  multiplicities: [z.array(z.int().min(1)).min(1), "a list of whole numbers above zero"],
  samples: [z.int().min(1), "a whole number above zero"],
  where: [z.union([z.string(), z.array(z.string())]), "a condition, or a list of them"],
  seed: [z.int().min(0), "a whole number from 0 to 2^53 − 1"],
  draws: [z.int().min(1).max(assessLimits.draws), `a whole number from 1 to ${assessLimits.draws}`],
  budget: [z.number().positive(), "a number of seconds above zero"],
  references: [z.boolean(), "true or false"],
  workers: [z.number(), "a number of threads"],
  signal: [z.instanceof(AbortSignal), "an AbortSignal"],
  onProgress: [z.custom((value) => typeof value === "function"), "a function"],
} satisfies Record<keyof AssessOptions, [z.ZodType, string]>;

/** The values in ascending order, with equal ones joined. */
function readOwnModel({ values, multiplicities, samples }: AssessOptions): SampledModel | undefined {
  if (!values && !multiplicities && !samples) return undefined;
  if (!values || !multiplicities || !samples) {
    throw new InputError("A model of your own needs all of values, multiplicities and samples.");
  }
  checkDraw({ values, multiplicities, samples, seed: 0 });
  const counts = new Map(values.toSorted((a, b) => a - b).map((value) => [value, 0]));
  for (const [i, value] of values.entries()) counts.set(value, (counts.get(value) ?? 0) + multiplicities[i]);
  const model = { values: [...counts.keys()], multiplicities: [...counts.values()], samples };
  if (dimensionOf(model) <= assessLimits.dimension && counts.size <= assessLimits.distinct) return model;
  throw new InputError(
    `A model may have N ≤ ${assessLimits.dimension} and L ≤ ${assessLimits.distinct}, but N = ${dimensionOf(model)} and L = ${counts.size}.`,
  );
}

/** Checks the options, and fills in the defaults. */
export function assessSettingsOf(options: AssessOptions): AssessSettings {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new InputError(`There is no option ${name}. The options are ${Object.keys(rules).join(", ")}.`);
    }
    const [rule, wanted] = rules[name as keyof AssessOptions];
    if (value !== undefined && !rule.safeParse(value).success) {
      throw new InputError(`${name} must be ${wanted}, but it is ${JSON.stringify(value)}.`);
    }
  }
  readWorkers(options.workers);
  const { op = "estimate", law = "complex-gaussian", seed = 1, draws, budget } = options;
  const where = conjunction([options.where ?? []].flat());
  const model = readOwnModel(options);
  return {
    op,
    law,
    seed,
    ...(model && { model }),
    ...(where && { where }),
    ...(draws && { draws }),
    ...(budget && { budget }),
  };
}
