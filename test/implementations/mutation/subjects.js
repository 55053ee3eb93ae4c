// Four sound implementations of every op, by different formulations.
import { readFileSync } from "node:fs";
import { Subject } from "./mutate.js";

export const names = ["series", "orthogonal", "fractions", "matrices"];

const read = (file) => readFileSync(new URL(file, import.meta.url), "utf8");

export const subjectOf = (name) => new Subject(read(`${name}.js`));

/**
 * The ids of the mutants that pass, from a model-labelled list with reasons. An `equivalent` one is as right as the
 * original. An `open` one is not known to be, and counts as missed.
 */
export function survivorsOf(name) {
  const { equivalent, open } = JSON.parse(read("survivors.json"))[name];
  const ids = (byReason) => Object.values(byReason).flatMap((text) => text.split("; "));
  return { equivalent: ids(equivalent), open: ids(open) };
}
