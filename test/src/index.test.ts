import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

test("the entry point bundles for a browser, and runs with nothing of Node's", async () => {
  const { outputFiles, metafile } = await build({
    entryPoints: [fileURLToPath(new URL("../../src/index.ts", import.meta.url))],
    bundle: true,
    platform: "browser",
    globalName: "eigenoracle",
    metafile: true,
    write: false,
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
  );
  expect(new Set(packages)).toEqual(new Set(["pure-rand"]));
  const script = `${outputFiles[0].text}
    const eigenvalues = eigenoracle.drawEigenvalues({ values: [1, 9], multiplicities: [20, 20], samples: 4000, seed: 1 });
    eigenoracle.estimate({ eigenvalues, samples: 4000, distinct: 2 }).values.map(Math.round).join()`;
  expect(runInNewContext(script, { atob })).toBe("1,9");
});
