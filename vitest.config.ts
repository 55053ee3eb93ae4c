import { availableParallelism } from "node:os";
import { dirname, relative, resolve } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";

/** Tests name the sources, and get what was built from them. That is what users run, and Node runs it fastest by itself. */
const fromDist: Plugin = {
  name: "from-dist",
  enforce: "pre",
  resolveId(source, importer) {
    const path = importer && source.startsWith(".") && relative(".", resolve(dirname(importer), source));
    return path && /^(cli|oracles|parallel|properties|src|studies)\b/.test(path)
      ? resolve("dist", path)
      : null;
  },
};

/** These replace a module, so they need the sources and a process of their own. */
const mocking = ["test/properties/running/confirm.test.ts"];

const common = {
  setupFiles: ["test/seed.ts"],
  // Not a speed check: it only ends a test that hangs.
  testTimeout: 240_000,
  hookTimeout: 480_000,
};

export default defineConfig({
  test: {
    globalSetup: ["test/build.ts"],
    // Many tests wait for a child process or a timeout.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        plugins: [fromDist],
        test: {
          ...common,
          name: "built",
          include: ["test/**/*.test.ts"],
          exclude: mocking,
          // Files share their modules, and with those the cases that the engine has worked out.
          isolate: false,
          server: { deps: { external: [/\/dist\//] } },
        },
      },
      { test: { ...common, name: "mocked", include: mocking } },
    ],
  },
});
