// Joins the command's several hundred modules into a few files. Loading them one by one took longer than a short run's work.
import { readFile } from "node:fs/promises";
import { relative } from "node:path";
import { build } from "esbuild";

/** Threads, hosts and data are found from a module's own URL, so each keeps that of its separate copy in dist/. */
const keepUrls = {
  name: "keep-urls",
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, async ({ path }) => {
      const own = `../${relative("dist", path).replaceAll("\\", "/")}`;
      const url = `new URL(${JSON.stringify(own)}, import.meta.url).href`;
      return { contents: (await readFile(path, "utf8")).replaceAll("import.meta.url", url) };
    });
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
    plugins: [keepUrls],
  });
}
