import { availableParallelism } from "node:os";
import { threadId } from "node:worker_threads";
import { expect, test, vi } from "vitest";
import { scopeOf } from "../../../properties/features/scope.js";
import { Planner } from "../../../properties/generating/planner.js";
import { settingsOf } from "../../../properties/running/options.js";
import { square } from "../../parallel/work.js";

const job = { work: square, module: new URL("../../parallel/work.js", import.meta.url) };
const hasSpareCore = availableParallelism() > 1;

/** No other test orders this case alone, so it is not remembered, and the threads start. */
function planner() {
  const settings = settingsOf({ seed: 1, profile: "quick" });
  const plan = { ...scopeOf("moments", settings), seed: settings.seed, profile: settings.profile };
  return new Planner([{ plan, numbers: [3] }]);
}

test.runIf(hasSpareCore)("an idle thread takes further tasks, also after one that fails", async () => {
  const [ahead, keep] = [planner(), vi.fn()];
  ahead.runAhead();
  ahead.whenIdle(job, -1, keep);
  const result = await new Promise((resolve) => ahead.whenIdle(job, 3, resolve));
  await ahead.close();
  expect(result.square).toBe(9);
  expect(result.threadId).not.toBe(threadId);
  expect(keep).not.toHaveBeenCalled();
});

test.runIf(hasSpareCore)("a task that still waits when the run ends is never started", async () => {
  const [ahead, start] = [planner(), vi.fn(() => square)];
  ahead.runAhead();
  await new Promise((resolve) => {
    ahead.whenIdle(job, 2, () => resolve(ahead.close()));
    ahead.whenIdle(Object.defineProperty({ ...job }, "work", { get: start }), 3, () => {});
  });
  expect(start).not.toHaveBeenCalled();
});

test("without threads a further task is left to the caller", async () => {
  const [alone, keep] = [planner(), vi.fn()];
  alone.whenIdle(job, 3, keep);
  await alone.close();
  expect(keep).not.toHaveBeenCalled();
});
