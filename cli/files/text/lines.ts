import { InputError } from "../../../src/input/input-error.js";

export interface Line {
  /** Counted from 1, as an editor does. */
  readonly number: number;
  readonly text: string;
}

const longestLine = 2 ** 27;
/** Python's csv module, used carelessly on Windows, ends its lines with CR CR LF. */
const lineEnd = /\r{0,2}\n|\r/;

export function* splitLines(pieces: Iterable<string>): Generator<Line> {
  let number = 0;
  let open = "";
  let returns = "";
  for (const piece of pieces) {
    // Carriage returns at the end wait for the line feed that may begin the next piece.
    const joined = returns + piece;
    returns = /\r*$/.exec(joined.slice(-2))?.[0] ?? "";
    const body = joined.slice(0, joined.length - returns.length);
    const [first, ...rest] = body.split(body.includes("\r") ? lineEnd : "\n");
    open += first;
    if (open.length > longestLine) {
      throw new InputError(
        `Line ${number + 1} is over the limit of ${longestLine / 2 ** 20} MiB for a line.`,
      );
    }
    for (const text of rest) {
      yield { number: ++number, text: open };
      open = text;
    }
  }
  if (open !== "") yield { number: ++number, text: open };
}
