// Joins the command's several hundred modules into a few files. Loading them one by one took longer than a short run's work.
import { readFile } from "node:fs/promises";
import { relative } from "node:path";
import { build } from "esbuild";

/** Threads, hosts and data are found from a module's own URL, so each keeps that of its separate copy in dist/. */
function withOwnUrl(code, path) {
  const own = `../${relative("dist", path).replaceAll("\\", "/")}`;
  return code.replaceAll("import.meta.url", `new URL(${JSON.stringify(own)}, import.meta.url).href`);
}

/** mathjs ships itself as one file too, which loads in a fifth of the time that its modules take. */
function withMathjsInOneFile(code) {
  return code.replace(
    /^import (\{[\w\s,]*\}) from "mathjs";/m,
    'import { createRequire } from "node:module"; const $1 = createRequire(import.meta.url)("mathjs/lib/browser/math.js");',
  );
}

const rewrite = {
  name: "rewrite",
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, async ({ path }) => ({
      contents: withMathjsInOneFile(withOwnUrl(await readFile(path, "utf8"), path)),
    }));
  },
};

export async function bundleCommand() {
  await build({
    entryPoints: { "cli/main": "dist/cli/main.js" },
    outdir: "dist",
    chunkNames: "bundled/[name]-[hash]",
    allowOverwrite: true,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [rewrite],
  });
}
