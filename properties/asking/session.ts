import { setImmediate } from "node:timers/promises";
import type { Request } from "../ops/shapes.js";
import { BreakdownError, type Candidate, NoAnswer } from "./candidate.js";

/** Milliseconds of work after which timers and signals get their turn. */
const TIME_SLICE = 50;

/** A run may lose this many timeouts to crashes and hangs. After that, each op ends at its first. */
const TIMEOUTS_TO_LOSE = 12;
export const USUAL_TIMEOUT = 10;

/** A candidate that has broken down this often before its first answer will not give one. */
const FALSE_STARTS = { crashed: 6, hung: 2 };

/** Swallows a breakdown of the candidate, but not an interruption of the run. */
export function unanswered(error: unknown): undefined {
  if (error instanceof BreakdownError && error.kind !== "interrupted") return undefined;
  throw error;
}

/** A run's line to its candidate. It goes on after a crash or a hang, and keeps count of what those cost. */
export class Session {
  /** The request that was sent last, and the seconds that it took. */
  open?: Request;
  seconds = 0;
  #lostSeconds = 0;
  #hasAnswered = false;
  #falseStarts = 0;
  #lastPause = Date.now();

  constructor(
    readonly candidate: Candidate,
    private readonly signal?: AbortSignal,
  ) {}

  /** Whether crashes and hangs have cost all the time that they may. */
  get isOutOfPatience(): boolean {
    return this.#lostSeconds > TIMEOUTS_TO_LOSE * (this.candidate.timeout ?? USUAL_TIMEOUT);
  }

  /** The answer unchecked, or a `NoAnswer`. Rejects with a `BreakdownError` if no further answer can come. */
  async ask(request: Request): Promise<unknown> {
    await this.pause();
    this.open = request;
    const start = performance.now();
    const answer = await this.candidate.ask(request).catch((error) => this.#recover(error));
    this.seconds = (performance.now() - start) / 1000;
    if (answer instanceof NoAnswer) this.#lostSeconds += this.seconds;
    else this.#hasAnswered = true;
    return answer;
  }

  #recover(error: unknown): NoAnswer {
    if (!(error instanceof BreakdownError) || !error.mayPass || !this.candidate.restarts) throw error;
    const status = error.kind === "hung" ? "hung" : "crashed";
    if (!this.#hasAnswered && ++this.#falseStarts >= FALSE_STARTS[status]) throw error;
    return new NoAnswer(status, error.message);
  }

  /** A candidate in this process answers without waiting, so nothing else would let an interruption in. */
  async pause(): Promise<void> {
    if (Date.now() - this.#lastPause > TIME_SLICE) {
      await setImmediate();
      this.#lastPause = Date.now();
    }
    if (this.signal?.aborted) throw new BreakdownError("interrupted", "The run was interrupted.");
  }
}
