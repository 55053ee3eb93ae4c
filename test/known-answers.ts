import { readFileSync } from "node:fs";

/** Each has a `request` and its `answer` to 50 digits, computed apart from this project. */
export const knownAnswers = readFileSync(new URL("data/known-answers.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
