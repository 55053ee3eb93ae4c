// Runs of the sound implementations, made cheap enough for hundreds of seeds.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { parseLenientJson } from "../../dist/properties/asking/program/lenient-json.js";
import { formatRequestLine } from "../../dist/properties/asking/program/request-line.js";
import { opNames } from "../../dist/properties/ops/shapes.js";
import { sizesOf } from "../../dist/properties/ops/table.js";
import { runSuite } from "../../dist/properties/running/suite.js";
import { plannedCases } from "./planned.js";

/** A program that takes requests without waiting for its answers. It has no state, so it is asked each only once. */
class Pipeline {
  #lines;
  #answers = new Map();
  #child;

  constructor([program, ...words]) {
    this.#child = spawn(program, words, { stdio: ["pipe", "pipe", "inherit"] });
    this.#lines = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    // A program that has died shows below, by its missing answer.
    this.#child.stdin.on("error", () => {});
  }

  answer(request) {
    if (!this.#answers.has(request)) {
      this.#child.stdin.write(`${formatRequestLine(1, request)}\n`);
      const read = ({ done, value }) =>
        done ? { status: "error", message: "It has ended." } : parseLenientJson(value);
      this.#answers.set(request, this.#lines.next().then(read));
    }
    return this.#answers.get(request);
  }

  end() {
    this.#child.stdin.end();
  }
}

const isLarge = ({ op, eigenvalues = [] }) => eigenvalues.length > sizesOf(op).N[0];

/**
 * What the suite makes of a sound implementation, in each op. `margin` is the fewest digits that it had to spare.
 * Unless it `climbs`, it has no memory for an N above that which every program must answer.
 */
export async function trySound({ name, script, ops, precision }, python, { climbs, ...given }) {
  const options = { ops, precision, oracle: "exact", ...given };
  const pipeline = new Pipeline([python, ...script]);
  const ask = async (request) =>
    isLarge(request) && !climbs ? { status: "error", message: "out of memory" } : pipeline.answer(request);
  try {
    const ahead = [];
    for (const op of options.ops ?? opNames)
      for await (const { question } of plannedCases(op, options)) ahead.push(question.request);
    await Promise.all(ahead.map(ask));
    const result = await runSuite({ name, ask }, options);
    return result.ops.map((each) => ({
      name,
      seed: options.seed,
      op: each.op,
      passed: each.verdict === "pass" && each.grade === "right",
      mistake: each.diagnosis?.mistake,
      decided: each.decided + each.searched,
      undecidable: each.undecidable,
      margin: Math.min(...each.measurements.map(({ digits, required }) => digits - required)),
      said: result.breakdown ?? each.properties.find(({ failure }) => failure)?.failure ?? each.verdict,
    }));
  } finally {
    pipeline.end();
  }
}
