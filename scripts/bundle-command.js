// Joins the modules of `estimate` into one file. On a small file, loading them one by one took longer than the work.
import { dirname, relative, resolve } from "node:path";
import { build } from "esbuild";

const entry = "dist/cli/estimate/run.js";

/** These bring in libraries that only some runs need, so they stay files of their own, loaded on demand. */
const onDemand =
  /\/(certify-estimate|write-certificates|page|write-file|output-paths|mat|gzip|zip|read-display)\.js$/;

const keepOnDemand = {
  name: "keep-on-demand",
  setup(bundler) {
    bundler.onResolve({ filter: onDemand }, ({ path, resolveDir, kind }) => {
      if (kind !== "dynamic-import") return undefined;
      const fromEntry = relative(dirname(entry), resolve(resolveDir, path)).replaceAll("\\", "/");
      return { path: `./${fromEntry}`, external: true };
    });
  },
};

export async function bundleEstimate() {
  await build({
    entryPoints: [entry],
    outfile: entry,
    allowOverwrite: true,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [keepOnDemand],
  });
}
