import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../src/input/input-error.js";

/** What every study that runs on several cores takes. */
export interface ParallelOptions {
  /** The number of threads; the default is one for each core. With 1, all runs in the calling thread. */
  readonly workers?: number;
  /** Called at the start and after each task. */
  readonly onProgress?: (done: number, total: number) => void;
}

interface ParallelMapOptions<Task, Result> extends ParallelOptions {
  /** A pure function from plain data to plain data, which `module` exports under the function's own name. */
  readonly work: (task: Task) => Result;
  /** The `file:` URL of that module. Threads load it by themselves, so it must be compiled JavaScript. */
  readonly module: string | URL;
}

export const mostWorkers = 256;

/** `tasks.map(work)` on all cores. The results keep the tasks' order, however many threads there are. */
export async function parallelMap<Task, Result>(
  tasks: readonly Task[],
  {
    work,
    module,
    workers = Math.min(availableParallelism(), mostWorkers),
    onProgress,
  }: ParallelMapOptions<Task, Result>,
): Promise<Result[]> {
  if (!Number.isInteger(workers) || workers < 1 || workers > mostWorkers) {
    throw new InputError(`workers must be a whole number from 1 to ${mostWorkers}, not ${workers}`);
  }
  let done = 0;
  const counted = (result: Result) => {
    done += 1;
    onProgress?.(done, tasks.length);
    return result;
  };
  onProgress?.(0, tasks.length);
  const threads = Math.min(workers, tasks.length);
  // The pause before each task lets signals and timers through.
  if (threads <= 1) return inLanes(tasks, 1, (task) => setImmediate(task).then(work).then(counted));

  const { Piscina } = await import("piscina");
  const pool = new Piscina<Task, Result>({
    filename: String(module),
    name: work.name,
    minThreads: threads,
    maxThreads: threads,
    // Threads would inherit flags such as --input-type, under which they cannot load a file.
    execArgv: [],
  });
  try {
    return await inLanes(tasks, threads, (task) => pool.run(task).then(counted));
  } finally {
    await pool.destroy();
  }
}

/** After a failure no task starts, but those under way finish: a pool cannot be closed safely while they run. */
async function inLanes<Task, Result>(
  tasks: readonly Task[],
  lanes: number,
  run: (task: Task) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const failures: unknown[] = [];
  const queue = tasks.entries();
  const lane = async () => {
    for (const [index, task] of queue) {
      if (failures.length > 0) return;
      results[index] = await run(task);
    }
  };
  await Promise.all(Array.from({ length: lanes }, () => lane().catch((error) => failures.push(error))));
  if (failures.length > 0) throw failures[0];
  return results;
}
