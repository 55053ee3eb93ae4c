import { expect, test } from "vitest";
import { root } from "../command.js";
import { namesIn, surfaceOf } from "./surface.js";

// An exported name counts as released. After adding one on purpose, renew the snapshot with `vitest -u`.
test("the package exports these names and no others", async () => {
  const lines = surfaceOf(root).flatMap(({ specifier, values, types }) => [
    specifier,
    ...values.map((name) => `  ${name}`),
    ...types.map((name) => `  type ${name}`),
  ]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("surface.txt");
});

test("no form of export gets past the snapshot", () => {
  const named = 'export { type A, b as c, } from "./x.js";\nexport type { D } from "./y.js";';
  expect(namesIn(named)).toEqual({ values: ["c"], types: ["A", "D"] });
  expect(() => namesIn('export * from "./x.js";')).toThrow("only re-export by name");
  expect(() => namesIn("export interface A {}")).toThrow("only re-export by name");
});
