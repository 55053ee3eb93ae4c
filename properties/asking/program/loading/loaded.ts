import { statSync } from "node:fs";
import { InputError } from "../../../../src/input/input-error.js";
import { wholeFormOf } from "../../../features/whole.js";
import { type OpName, opNames, type Request, shapes } from "../../../ops/shapes.js";
import { BreakdownError } from "../../candidate.js";
import { ChildCandidate } from "../child-candidate.js";
import { formatCommand } from "../format-command.js";
import {
  Program,
  type ProgramOptions,
  type RunningProgram,
  type Supervision,
  timeoutFlags,
} from "../program.js";
import { answerOf } from "./answer-of.js";
import { hostOf } from "./host.js";
import { languageOf } from "./languages.js";

export interface LoadedOptions extends ProgramOptions {
  /** Files in one of Python, R, Octave and JavaScript, which are loaded in this order. */
  files: readonly string[];
  /** Further files for single ops. Ops with different files run in different processes. */
  filesFor?: { readonly [Op in OpName]?: readonly string[] };
  /** For each op to check, an expression in that language over the request's fields and the files' names. */
  calls: { readonly [Op in OpName]?: string };
  /** The program that runs them. Default: the language's usual one, in an active virtualenv if there is one. */
  interpreter?: string;
}

/** A library may take long to import, however quick its answers are. */
const leastLoadingSeconds = 60;

/** Either name as a variable, and not as an attribute, a string or the name of an argument. */
const wholeField = /(?<![\w.$'"])(?:multiplicities|samples)(?![\w'"]|\s*=(?!=))/;

/**
 * Functions in the user's own files, for `verify` to judge with no adapter.
 *
 * @example
 * await verify(loaded({ files: ["quadrature.py"], calls: { invert: "gauss_rule(moments)" } }));
 */
export function loaded(options: LoadedOptions): Program {
  checkCalls(options.calls);
  const ops = opNames.filter((op) => op in options.calls);
  const groups = new Map<string, LoadedOptions>();
  for (const op of ops) {
    const own = options.filesFor?.[op];
    const files = own ? [...options.files, ...own] : options.files;
    checkFiles(files);
    const key = files.join("\n");
    groups.set(key, { ...options, files, calls: { ...groups.get(key)?.calls, [op]: options.calls[op] } });
  }
  const parts = [...groups.values()];
  const flags = parts.map(flagsOf);
  const partOf = (op: OpName) => parts.findIndex(({ calls }) => op in calls);
  return new Program(
    (supervision) =>
      joined(
        parts.map((part) => start(part, supervision)),
        partOf,
      ),
    (op) => flags[partOf(op)] ?? flags[0],
    ops,
  );
}

function flagsOf(options: LoadedOptions): string[] {
  const { files, calls, interpreter } = options;
  return [
    ...files.flatMap((file) => ["--load", file]),
    ...Object.entries(calls).flatMap(([op, text]) => ["--call", `${op}=${text}`]),
    ...(interpreter === undefined ? [] : ["--interpreter", interpreter]),
    ...timeoutFlags(options),
  ];
}

function checkFiles(files: readonly string[]): void {
  if (!Array.isArray(files) || files.length === 0 || files.some((file) => typeof file !== "string"))
    throw new InputError("Name at least one file to load.");
  for (const file of files) {
    const found = statSync(file, { throwIfNoEntry: false });
    if (!found?.isFile())
      throw new InputError(`Cannot load ${file}: ${found ? "it is not a file" : "there is no such file"}.`);
  }
  languageOf(files);
}

function checkCalls(calls: LoadedOptions["calls"]): void {
  if (Object.keys(calls ?? {}).length === 0) throw new InputError("Give at least one op a call.");
  for (const [op, text] of Object.entries(calls)) {
    if (!Object.hasOwn(shapes, op))
      throw new InputError(
        `There is a call for ${JSON.stringify(op)}, which is no op. The ops are ${opNames.join(", ")}.`,
      );
    if (typeof text !== "string" || text.trim() === "")
      throw new InputError(`The call of ${op} has no expression.`);
  }
}

/** One process, and the way to put a request to it. */
interface Part {
  files: readonly string[];
  child: ChildCandidate;
  ask(request: Request, method: "ask" | "askAfresh"): Promise<unknown>;
}

function start({ files, calls, timeout, ...options }: LoadedOptions, { signal }: Supervision): Part {
  const language = languageOf(files);
  const interpreter = options.interpreter ?? (process.env[language.variable] || language.usualInterpreter());
  const seconds = Math.max(leastLoadingSeconds, 2 * (timeout ?? 0));
  const host = hostOf({ language, interpreter, files, calls, seconds, signal });
  const child = new ChildCandidate([interpreter, ...language.hostArguments], { timeout, host, signal });
  const ask: Part["ask"] = async (request, method) => {
    const sent = withWholeForm(request, calls[request.op] ?? "");
    if (!sent) return { status: "declined", message: "The call needs whole multiplicities and a whole M." };
    const { value, error, isUndefined } = await child[method](sent);
    if (isUndefined) throw undefinedName(request.op, String(error));
    return error === undefined ? answerOf(request, value) : { status: "error", message: error };
  };
  return { files, child, ask };
}

function joined(parts: Part[], partOf: (op: OpName) => number): RunningProgram {
  let latest = parts[0];
  const through = (method: "ask" | "askAfresh") => async (request: Request) => {
    if (partOf(request.op) < 0) return { status: "unsupported" };
    latest = parts[partOf(request.op)];
    return latest.ask(request, method);
  };
  return {
    name: formatCommand([...new Set(parts.flatMap(({ files }) => files))]),
    timeout: latest.child.timeout,
    restarts: true,
    prepare: () => latest.child.prepare(),
    ask: through("ask"),
    askAfresh: through("askAfresh"),
    standardError: () => parts.map(({ child }) => child.standardError()).join(""),
    peakMemory: () => latest.child.peakMemory(),
    stop: async () => void (await Promise.all(parts.map(({ child }) => child.stop()))),
  };
}

/** A call that names `multiplicities` or `samples` gets them for a model too. Undefined if the model has none. */
function withWholeForm(request: Request, call: string): Request | undefined {
  if (!("ratio" in request) || "samples" in request || !wholeField.test(call)) return request;
  const form = wholeFormOf(request);
  return form && { ...request, ...form };
}

function undefinedName(op: OpName, message: string): BreakdownError {
  const fields = Object.keys(shapes[op].request.shape).join(", ");
  return new BreakdownError(
    "cannot-start",
    `The call of ${op} cannot be evaluated: ${message.replace(/\.$/, "")}. It may use the names in the loaded files, and the request's fields: ${fields}.`,
  );
}
