import type { Request } from "../../ops/shapes.js";
import { BreakdownError } from "../candidate.js";
import { readAnswerLine } from "./answer-line.js";
import { describeEnding, describeFlood, floodBytes } from "./breakdowns.js";
import { answerLimitBytes, Child, keptErrorBytes } from "./child.js";
import { excerpt } from "./excerpt.js";
import { formatCommand } from "./format-command.js";
import type { Launch } from "./process-tree.js";
import type { ProgramOptions, RunningProgram, Supervision } from "./program.js";
import { formatRequestLine } from "./request-line.js";
import { describeSilence, timedOut } from "./silence.js";

/** What is known of a program that is one of our hosts, and not a user's adapter. */
export interface Host extends Launch {
  /** Waits until it has loaded the user's code, and rejects if it could not. */
  ready(child: Child): Promise<void>;
  encode(id: number, request: Request): string | Uint8Array;
}

interface ChildCandidateOptions extends ProgramOptions, Supervision {
  host?: Host;
}

const patienceSeconds = 4;

/** A program that breaks down this often before its first answer is broken, whatever the request. */
const mostFalseStarts: Record<string, number> = { crashed: 8, hung: 2 };

/** A program that speaks the protocol. After a crash or a hang, the next request starts it again. */
export class ChildCandidate implements RunningProgram {
  readonly name: string;
  readonly timeout: number;
  readonly restarts = true;
  private child?: Child;
  /** Requests put to the present process. */
  private asked = 0;
  private hasAnswered = false;
  private falseStarts = 0;
  private earlierLog = "";
  /** A breakdown that every further request would meet. */
  private lasting?: unknown;

  constructor(
    readonly command: readonly string[],
    private readonly options: ChildCandidateOptions = {},
  ) {
    this.name = formatCommand(command);
    this.timeout = options.timeout ?? 10;
  }

  prepare(): void {
    try {
      if (!this.lasting) this.child ??= new Child(this.command, this.options.host);
    } catch (error) {
      this.lasting = error;
    }
  }

  async ask(request: Request): Promise<Record<string, unknown>> {
    if (this.lasting) throw this.lasting;
    try {
      const answer = await this.exchange(request, ++this.asked);
      this.hasAnswered = true;
      return answer;
    } catch (error) {
      // Its last words reach standard error only as it ends.
      await this.retire(error instanceof BreakdownError && error.kind === "hung");
      if (!(error instanceof BreakdownError)) throw error;
      const isBroken =
        !this.hasAnswered && !this.options.host && ++this.falseStarts >= mostFalseStarts[error.kind];
      if (error.mayPass && !isBroken) throw error;
      this.lasting = new BreakdownError(error.kind, error.message, false);
      throw this.lasting;
    }
  }

  /** A program that holds a lock or a licence cannot run twice. That is no fault, so the first copy answers. */
  async askAfresh(request: Request): Promise<Record<string, unknown>> {
    const copy = new ChildCandidate(this.command, { ...this.options, onNotice: undefined });
    try {
      return await copy.ask(request);
    } catch {
      return await this.ask(request);
    } finally {
      await copy.stop();
    }
  }

  standardError(): string {
    return (this.earlierLog + (this.child?.standardError() ?? "")).slice(-keptErrorBytes - 1);
  }

  /** That of the present process and its descendants. */
  peakMemory(): number | undefined {
    return this.child?.peakMemory();
  }

  async stop(): Promise<void> {
    const bytes = this.child?.errorBytes ?? 0;
    await this.retire(false);
    if (bytes > floodBytes) this.options.onNotice?.(`${describeFlood(bytes)} Only the end was kept.`);
  }

  private async retire(isStuck: boolean): Promise<void> {
    await this.child?.stop(isStuck);
    this.earlierLog = this.standardError();
    this.child = undefined;
    this.asked = 0;
  }

  private async exchange(request: Request, id: number): Promise<Record<string, unknown>> {
    const { signal, onNotice, host } = this.options;
    const seconds = id === 1 ? 2 * this.timeout : this.timeout;
    this.child ??= new Child(this.command, host);
    const { child, command } = this;
    if (id === 1) await host?.ready(child);
    child.write(host ? host.encode(id, request) : `${formatRequestLine(id, request)}\n`);
    const reminder =
      !this.hasAnswered && !host && onNotice
        ? setTimeout(onNotice, 1000 * patienceSeconds, slowStartNotice(seconds))
        : undefined;
    const line = await child.readLine(seconds, signal);
    clearTimeout(reminder);

    if (signal?.aborted) throw new BreakdownError("interrupted", "The run was interrupted.");
    if (line === "late") {
      if (host) throw timedOut(id, seconds);
      throw await describeSilence(child, { command, request, id, seconds, signal }, this.hasAnswered);
    }
    if (line === "closed") throw describeEnding(await child.awaitEnding(), command, id);
    if (line.end === "oversized") {
      const cause = `The candidate wrote an endless line: more than ${answerLimitBytes / 2 ** 20} MiB with no newline.`;
      throw new BreakdownError("unreadable", `${cause} It began: ${excerpt(line.text, 60)}`);
    }
    const reading = readAnswerLine(line.text, id);
    if ("answer" in reading) return reading.answer;
    // A line that the end of the program cut short is a symptom of the crash.
    if (line.end === "end-of-stream") throw describeEnding(await child.awaitEnding(), command, id);
    throw new BreakdownError("unreadable", reading.problem);
  }
}

function slowStartNotice(seconds: number): string {
  return `No answer yet; waiting up to ${seconds} s. Does the program flush standard output after each answer?`;
}
