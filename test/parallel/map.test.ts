import { readFileSync } from "node:fs";
import { threadId } from "node:worker_threads";
import { expect, test } from "vitest";
import { parallelMap } from "../../parallel/map.js";
import { openThreads } from "../../parallel/pool.js";
import { scratchFile } from "../command.js";
import { square } from "./work.js";

const job = { work: square, module: new URL("work.js", import.meta.url) };

test.each([1, 3])("%i workers keep the order and count every task", async (workers) => {
  const progress = [];
  const onProgress = (done, total) => progress.push(`${done}/${total}`);
  const results = await parallelMap([0, 1, 2, 3], { ...job, workers, onProgress });
  expect(results.map((result) => result.square)).toEqual([0, 1, 4, 9]);
  expect(results.every((result) => result.threadId === threadId)).toBe(workers === 1);
  expect(progress).toEqual(["0/4", "1/4", "2/4", "3/4", "4/4"]);
});

test.each([1, 2])("with %i workers a task's error reaches the caller", async (workers) => {
  await expect(parallelMap([1, -1, 0, 2], { ...job, workers })).rejects.toThrow("cannot take -1");
});

test("a thread without a task loads nothing, so that ending it cannot crash the process", async () => {
  const log = scratchFile("");
  const code = `import { appendFileSync } from "node:fs";
    appendFileSync(${JSON.stringify(log)}, "loaded");
    export const square = (task) => new Promise((resolve) => setTimeout(resolve, 500, task * task));`;
  const pool = await openThreads(3);
  expect(await pool.run({ work: square, module: scratchFile(code, "work.mjs") }, 3)).toBe(9);
  await pool.close();
  expect(readFileSync(log, "utf8")).toBe("loaded");
});

test.each([0, 1.5, 257])("%d workers are refused", async (workers) => {
  await expect(parallelMap([1], { ...job, workers })).rejects.toThrow("from 1 to 256");
});
