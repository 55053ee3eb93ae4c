import { readFileSync } from "node:fs";
import { format } from "node:util";
import { expect, test } from "vitest";
import * as library from "../../src/index.js";

const page = readFileSync(new URL("../../docs/library.md", import.meta.url), "utf8");
const samples = Array.from(page.matchAll(/```js\n(.*?)```\n\n```text\n(.*?)```/gs), ([, code, output]) => ({
  code,
  output,
}));

test("every sample shows its output, and every export is on the page", () => {
  expect(samples).toHaveLength(page.split("```js").length - 1);
  for (const name of Object.keys(library)) expect(page).toMatch(new RegExp(`\`${name}[\`(]`));
});

test.for(samples)("sample %# prints what the page says", ({ code, output }) => {
  let printed = "";
  const log = (...parts) => {
    printed += `${format(...parts).trimEnd()}\n`;
  };
  const body = code.replace(/import (\{.*\}) from "eigenoracle"/, "const $1 = library");
  new Function("library", "console", body)(library, { log });
  expect(printed).toBe(output);
});
