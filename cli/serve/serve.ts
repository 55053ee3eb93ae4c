import type { Readable, Writable } from "node:stream";
import { Piscina } from "piscina";
import { timerDelay } from "../../properties/asking/program/deadline.js";
import { readLines } from "../../properties/asking/program/lines.js";
import type { Task } from "./answer-question.js";
import { readRequest, requestLimitBytes } from "./read-request.js";

interface ServeOptions extends Pick<Task, "digits" | "route"> {
  /** Seconds after which a request is given up. */
  timeout: number;
}

/**
 * Answers each line of the input, in order, until it ends or nobody reads the output.
 * The work is done on a thread, since only a thread can be stopped safely when a request proves too costly.
 */
export async function serve(
  input: Readable,
  output: Writable,
  { timeout, ...source }: ServeOptions,
): Promise<void> {
  const thread = new Piscina<Task | undefined, object>({
    minThreads: 1,
    maxThreads: 1,
  });
  try {
    for await (const line of readLines(input, requestLimitBytes)) {
      const reading = readRequest(line);
      const answer =
        "refusal" in reading
          ? reading.refusal
          : await compute(thread, { ...reading.question, ...source }, timeout);
      const text = `{"id":${reading.id},${JSON.stringify(answer).slice(1)}\n`;
      // Waiting for the write keeps a slow reader from piling answers up in memory.
      const failure = await new Promise((resolve) => output.write(text, resolve));
      if (failure) break;
    }
  } finally {
    await thread.destroy();
  }
}

async function compute(
  thread: Piscina<Task | undefined, object>,
  task: Task,
  timeout: number,
): Promise<object> {
  // Named for each task, so that an idle thread loads nothing, and can be ended at any time.
  const filename = new URL("./answer-question.js", import.meta.url).href;
  await thread.run(undefined, { filename, name: "ready" });
  const clock = new AbortController();
  const timer = setTimeout(() => clock.abort(), timerDelay(timeout));
  try {
    return await thread.run(task, { filename, signal: clock.signal });
  } catch (error) {
    const tooCostly = `the request is too costly: it was given up after ${timeout} s, which --timeout can raise`;
    return { status: "error", message: clock.signal.aborted ? tooCostly : (error as Error).message };
  } finally {
    clearTimeout(timer);
  }
}
