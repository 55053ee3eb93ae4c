import fc from "fast-check";
import { knownAnswers } from "../../known-answers.js";

const request = fc.constantFrom(...knownAnswers.map((entry) => entry.request));
const awkward = fc.constantFrom(
  0,
  -1,
  1e308,
  5e-324,
  1e9,
  0.5,
  "1/0",
  "1e999999",
  "constructor",
  "",
  [],
  [[1]],
  [-1, 0],
);

const withOneFieldChanged = fc
  .tuple(request, fc.nat(), fc.oneof(awkward, fc.array(awkward), fc.jsonValue(), fc.constant(undefined)))
  .map(([fields, index, value]) => {
    const names = Object.keys(fields);
    return JSON.stringify({ ...fields, [names[index % names.length]]: value });
  });

const withTextSpliced = fc
  .tuple(request, fc.nat(80), fc.nat(5), fc.string({ maxLength: 3 }))
  .map(([fields, at, cut, insert]) => {
    const text = JSON.stringify(fields);
    return text.slice(0, at) + insert + text.slice(at + cut);
  });

/** Lines that are not blank, from noise to requests with a single thing wrong. */
export const anyLine = fc
  .oneof(fc.string({ unit: "binary" }), fc.json(), withOneFieldChanged, withOneFieldChanged, withTextSpliced)
  .filter((text) => text.trim() !== "" && !text.includes("\n"));
