import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../src/input/input-error.js";

export interface Job<Task, Result> {
  /** A pure function from plain data to plain data, which `module` exports under the function's own name. */
  readonly work: (task: Task) => Result;
  /** The `file:` URL of that module. Threads load it by themselves, so it must be compiled JavaScript. */
  readonly module: string | URL;
}

export interface Pool<Task, Result> {
  run(task: Task): Promise<Result>;
  /** Waits for the tasks under way, since threads cannot be ended safely while they run. */
  close(): Promise<void>;
}

/** A pool that is bound to no one job. */
export interface Threads extends Pick<Pool<never, never>, "close"> {
  run<Task, Result>(job: Job<Task, Result>, task: Task): Promise<Result>;
}

export const mostWorkers = 256;

/** The number of threads that a `workers` option asks for. The default is one for each core. */
export function readWorkers(workers = Math.min(availableParallelism(), mostWorkers)): number {
  if (Number.isInteger(workers) && workers >= 1 && workers <= mostWorkers) return workers;
  throw new InputError(`workers must be a whole number from 1 to ${mostWorkers}, not ${workers}`);
}

/** Threads that run a job's tasks. With one thread, or none, the calling thread runs them. */
export async function openPool<Task, Result>(
  job: Job<Task, Result>,
  threads: number,
): Promise<Pool<Task, Result>> {
  // The pause before each task lets signals and timers through.
  if (threads <= 1) return { run: (task) => setImmediate(task).then(job.work), close: async () => {} };
  const { run, close } = await openThreads(threads);
  return { run: (task) => run(job, task), close };
}

/** Threads beside the calling one, which stays free. */
export async function openThreads(threads: number): Promise<Threads> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina({
    minThreads: threads,
    maxThreads: threads,
    // Threads would inherit flags such as --input-type, under which they cannot load a file.
    execArgv: [],
  });
  const underWay = new Set<Promise<unknown>>();
  return {
    run({ work, module }, task) {
      // Named only here, so that no idle thread loads it. Ending a thread while it loads a module crashes Node 20.
      const result = pool.run(task, { filename: String(module), name: work.name });
      const forget = () => underWay.delete(result);
      underWay.add(result);
      result.then(forget, forget);
      return result;
    },
    async close() {
      await Promise.allSettled(underWay);
      await pool.destroy();
    },
  };
}
