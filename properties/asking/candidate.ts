import type { OpName, Request } from "../ops/shapes.js";
import type { Breakdown } from "../running/result.js";

/** What the properties judge: the built-in estimator, a user's functions, or a child process. */
export interface Candidate {
  readonly name: string;
  /** The program and its arguments, if it is a child process. */
  readonly command?: readonly string[];
  /** The seconds that it has for each answer, if they are limited. */
  readonly timeout?: number;
  /** Whether the next `ask` after a crash or a hang starts it anew. */
  readonly restarts?: boolean;
  /** Lets it start up while the first cases are worked out. Whatever goes wrong shows at the first `ask`. */
  prepare?(): void;
  /**
   * Resolves to the answer as the candidate gave it, unchecked; NaN and infinities are numbers in it.
   * Rejects with a `BreakdownError` when no answer comes. One request is open at a time.
   */
  ask(request: Request): Promise<unknown>;
  /** Asks a copy that has answered nothing yet, which shows whether earlier requests caused a failure. */
  askAfresh?(request: Request): Promise<unknown>;
  /** The end of what it has written to standard error. */
  standardError?(): string;
  /** The most memory that it has held so far, in bytes, where the system tells. */
  peakMemory?(): number | undefined;
  /** What was noticed of it in an op and fails nothing, a sentence each. */
  notes?(op: OpName): string[];
}

/** No answer came. The run ends with the results so far, unless the candidate `restarts` and the fault may pass. */
export class BreakdownError extends Error {
  override readonly name = "BreakdownError";

  constructor(
    readonly kind: Breakdown["kind"],
    message: string,
    /** Whether another request may fare better. A program that does not flush would fail on each. */
    readonly mayPass = kind === "crashed" || kind === "hung",
  ) {
    super(message);
  }
}

/** Stands for the answer to a request on which the candidate crashed or hung. */
export class NoAnswer {
  constructor(
    readonly status: "crashed" | "hung",
    readonly message: string,
  ) {}
}
