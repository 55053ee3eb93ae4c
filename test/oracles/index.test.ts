import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import * as oracles from "../../oracles/index.js";
import { opNames } from "../../properties/ops/shapes.js";

test("every op of the protocol has an oracle under its name", () => {
  expect(Object.keys(oracles)).toEqual(expect.arrayContaining(opNames));
});

test("the oracles bundle for a browser, with decimal.js as their only library", async () => {
  const { metafile } = await build({
    entryPoints: [fileURLToPath(new URL("../../oracles/index.ts", import.meta.url))],
    bundle: true,
    platform: "browser",
    write: false,
    metafile: true,
  });
  const libraries = Object.keys(metafile.inputs).flatMap(
    (path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
  );
  expect(libraries).toEqual(["decimal.js"]);
});
