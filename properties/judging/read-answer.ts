import { nearestDouble } from "../../oracles/arithmetic/double.js";
import { readNumber } from "../../oracles/input/number.js";
import { BreakdownError, NoAnswer } from "../asking/candidate.js";
import { type AnswerField, type OpName, shapes } from "../ops/shapes.js";

/** One field of an answer, flattened row by row. */
export interface Entries {
  /** NaN stands for whatever is not a number. */
  readonly values: number[];
  /** The entries as they came, since a string may hold more digits than a double. */
  readonly given: unknown[];
  /** How many entries each item of the outermost list holds. */
  readonly rows: number[];
}

export type Answer =
  | { status: "ok"; fields: Partial<Record<AnswerField, Entries>> }
  | { status: "no-solution" | "unsupported" }
  | { status: "error" | "declined" | "crashed" | "hung"; message: string };

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const FRACTION = /^[+-]?\d+\s*\/\s*[+-]?\d+$/;

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** An encoder may write `[x]` for x, so lists are flattened, to a depth that no real answer reaches. */
function leaves(value: unknown, depth = 8): unknown[] {
  if (!isList(value) || depth === 0) return [value];
  const items = Array.from(value);
  return items.some(isList) ? items.flatMap((item) => leaves(item, depth - 1)) : items;
}

function toNumber(entry: unknown): number {
  if (typeof entry === "number") return entry;
  const text = typeof entry === "string" ? entry.trim() : "";
  if (DECIMAL.test(text)) return Number(text);
  if (!FRACTION.test(text)) return Number.NaN;
  try {
    return nearestDouble(readNumber(text, "answer"));
  } catch {
    return Number.NaN;
  }
}

export function readEntries(field: unknown): Entries {
  const given = leaves(field);
  const rows = isList(field) ? Array.from(field, (row) => leaves(row).length) : [1];
  return { values: given.map(toNumber), given, rows };
}

function unreadable(cause: string): BreakdownError {
  return new BreakdownError("unreadable", `The candidate's answer has the wrong shape: ${cause}`);
}

const quote = (value: unknown) => String(JSON.stringify(value)).slice(0, 60);

/** Reads what a candidate gave. Wrong numbers are for the judge; only an answer with no meaning throws. */
export function readAnswer(op: OpName, raw: unknown): Answer {
  if (raw instanceof NoAnswer) return raw;
  if (typeof raw !== "object" || raw === null || isList(raw)) {
    throw unreadable(`it is ${quote(raw)}, and must be an object with a status.`);
  }
  const answer = raw as Record<string, unknown>;
  const [status, ...extra] = leaves(answer.status);
  if (
    extra.length > 0 ||
    !["ok", "no-solution", "unsupported", "declined", "error"].includes(status as string)
  ) {
    const found = status === undefined ? "it has no status" : `its status is ${quote(answer.status)}`;
    throw unreadable(`${found}. A status is "ok", "no-solution", "declined", "unsupported" or "error".`);
  }
  if (status === "no-solution" || status === "unsupported") return { status };
  if (status === "error" || status === "declined") {
    const [message = "no message"] = leaves(answer.message);
    return { status, message: typeof message === "string" ? message.slice(0, 500) : quote(message) };
  }
  const names = shapes[op].answer;
  const missing = names.find((name) => answer[name] === undefined);
  if (missing) {
    throw unreadable(
      `an "ok" answer to ${op} needs the field "${missing}", and this has ${quote(Object.keys(answer))}.`,
    );
  }
  return { status: "ok", fields: Object.fromEntries(names.map((name) => [name, readEntries(answer[name])])) };
}

/** The numbers of one field, or none if the answer does not have it. */
export function numbersOf(answer: Answer, name: AnswerField): number[] {
  return (answer.status === "ok" && answer.fields[name]?.values) || [];
}
