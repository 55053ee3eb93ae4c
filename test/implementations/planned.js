// A run's planned cases, for measurements that need them outside a run.
import { scopeOf } from "../../dist/properties/features/scope.js";
import { numbersOf } from "../../dist/properties/generating/plan.js";
import { Planner } from "../../dist/properties/generating/planner.js";
import { settingsOf } from "../../dist/properties/running/options.js";

/** An op's decidable cases under these options of `verify`. The engine keeps them for the next run. */
export async function* plannedCases(op, options) {
  const settings = settingsOf(options);
  const plan = { ...scopeOf(op, settings), seed: settings.seed, profile: settings.profile };
  for await (const batch of new Planner([{ plan, numbers: numbersOf(plan) }]).batchesOf(plan))
    for (const { number, question } of batch) if (question) yield { plan, number, question };
}
