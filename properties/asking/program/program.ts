import { InputError } from "../../../src/input/input-error.js";
import type { OpName } from "../../ops/shapes.js";
import type { Candidate } from "../candidate.js";

export interface ProgramOptions {
  /** Seconds for each answer, 10 by default. The first gets twice as long, since it includes start-up. */
  timeout?: number;
}

/** What a run tells its program, and wants to hear of it. */
export interface Supervision {
  /** Aborting it breaks off the open request. */
  signal?: AbortSignal | undefined;
  /** Told what fails nothing, such as why the run may be standing still. */
  onNotice?: ((notice: string) => void) | undefined;
}

/** A candidate in a child process. It starts when it is first needed, and must be ended with `stop`. */
export interface RunningProgram extends Candidate {
  standardError(): string;
  /** Resolves when the program and all its descendants are gone. */
  stop(): Promise<void>;
}

/** Code that is judged in a child process. Each run starts its own, and ends it. */
export class Program {
  constructor(
    readonly start: (supervision: Supervision) => RunningProgram,
    /** The flags that a replay of an op needs, beside the candidate's command. */
    readonly flags: (op: OpName) => readonly string[],
    /** Its ops, if they are known without asking. */
    readonly ops?: readonly OpName[],
  ) {}
}

export function timeoutFlags({ timeout }: ProgramOptions): string[] {
  if (timeout === undefined) return [];
  if (typeof timeout === "number" && timeout > 0) return ["--timeout", String(timeout)];
  throw new InputError(`timeout must be a number of seconds above zero, but it is ${String(timeout)}.`);
}

/** Does the work, and leaves no process behind. */
export async function withProgram<Value>(
  program: Program,
  supervision: Supervision,
  work: (candidate: RunningProgram) => Promise<Value>,
): Promise<Value> {
  const candidate = program.start(supervision);
  try {
    return await work(candidate);
  } finally {
    await candidate.stop();
  }
}
