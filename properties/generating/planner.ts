import { availableParallelism } from "node:os";
import { type Job, openThreads, type Threads } from "../../parallel/pool.js";
import { memo } from "../judging/memo.js";
import { type Case, casesOf, type Plan } from "./plan.js";

/** The cases that one thread works out at a time. */
const BATCH = 24;

const MOST_THREADS = 4;

export interface Order {
  readonly plan: Plan;
  readonly numbers: readonly number[];
}

interface Batch extends Order {
  cases?: Promise<Case[]>;
}

/** What a thread runs. */
export function fillOrder({ plan, numbers }: Order): Case[] {
  return casesOf(plan, numbers);
}

const planning: Job<Order, Case[]> = { work: fillOrder, module: import.meta.url };

/** About one whole run. Several candidates in one process then share the oracles' work. */
const remembered = memo<{ cases?: Case[] }>(300);

/** Works out cases and their right answers ahead of the candidate, on the other cores. Which thread does so changes nothing. */
export class Planner {
  #waiting: Batch[];
  readonly #batches: Batch[];
  #pool?: Promise<Threads>;
  /** Settles when the threads have nothing left to do. */
  #idle?: Promise<unknown>;
  #isClosed = false;

  constructor(orders: readonly Order[]) {
    this.#batches = orders.flatMap(({ plan, numbers }) =>
      Array.from({ length: Math.ceil(numbers.length / BATCH) }, (_, k) => ({
        plan,
        numbers: numbers.slice(k * BATCH, (k + 1) * BATCH),
      })),
    );
    this.#waiting = [...this.#batches];
  }

  /** Starts the threads. They load this module, so it must be compiled JavaScript. */
  runAhead(): void {
    const threads = Math.min(availableParallelism() - 1, MOST_THREADS);
    if (
      threads < 1 ||
      !import.meta.url.endsWith(".js") ||
      this.#waiting.every((batch) => this.#shelf(batch).cases)
    )
      return;
    this.#pool = openThreads(threads);
    this.#idle = Promise.allSettled(Array.from({ length: threads }, () => this.#work()));
  }

  async #work(): Promise<void> {
    const pool = await this.#pool;
    // Loading takes a thread a while, during which no batch should wait for it.
    await pool?.run(planning, { plan: this.#batches[0].plan, numbers: [] });
    for (let batch = this.#waiting.shift(); pool && batch; batch = this.#waiting.shift()) {
      const { plan, numbers } = batch;
      const known = this.#shelf(batch).cases;
      batch.cases = known ? Promise.resolve(known) : pool.run(planning, { plan, numbers });
      await batch.cases;
    }
  }

  #shelf({ plan, numbers }: Order) {
    return remembered([plan, numbers], () => ({}));
  }

  /** An op's cases, batch by batch. One that no thread has begun is worked out here. */
  async *batchesOf(plan: Plan): AsyncGenerator<Case[]> {
    for (const batch of this.#batches.filter((each) => each.plan === plan)) {
      this.#waiting = this.#waiting.filter((each) => each !== batch);
      const shelf = this.#shelf(batch);
      shelf.cases ??= (await batch.cases) ?? fillOrder(batch);
      yield shelf.cases;
    }
  }

  /** Gives a task to a thread, once all cases are planned. Without threads, or if the run ends first, `keep` is not called. */
  whenIdle<Task, Result>(job: Job<Task, Result>, task: Task, keep: (result: Result) => void): void {
    this.#idle = this.#idle
      ?.then(async () => {
        const pool = await this.#pool;
        if (pool && !this.#isClosed) keep(await pool.run(job, task));
      })
      .catch(() => {});
  }

  /** Gives up what is left of an op. */
  drop(plan: Plan): void {
    this.#waiting = this.#waiting.filter((each) => each.plan !== plan);
  }

  async close(): Promise<void> {
    this.#waiting = [];
    this.#isClosed = true;
    await (await this.#pool)?.close();
  }
}
