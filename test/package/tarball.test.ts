import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import * as core from "../../src/index.js";
import { chromium, openPage } from "../browser.js";
import { root } from "../command.js";
import { copyWorkingTree, eigenoracle, folders, install, run, testCommands } from "./project.js";
import { surfaceOf } from "./surface.js";

const { source, project } = folders();
const installed = join(project, "node_modules/eigenoracle");
const write = (name, text) => writeFileSync(join(project, name), text);

beforeAll(async () => {
  await copyWorkingTree(source);
  cpSync(join(root, "dist"), join(source, "dist"), { recursive: true });
  // npm 10 runs `prepare` even under --ignore-scripts, and then needs the compiler.
  symlinkSync(join(root, "node_modules"), join(source, "node_modules"));
  await run(source, "npm", "pack", "--ignore-scripts");
  const tarball = readdirSync(source).find((name) => name.endsWith(".tgz"));
  await install(project, join(source, tarball));
});

testCommands(project);

test.concurrent("the files that commands load on demand are there: vectors, workers and pages", async () => {
  expect(await eigenoracle(project, "vectors")).toContain('"request"');
  await eigenoracle(project, "precision --sweep gap=1:0.1:2 --workers 2 --html sweep.html");
  expect(readFileSync(join(project, "sweep.html"), "utf8")).toContain("<svg");
});

test("the package holds the product, and no tests or sources", () => {
  const names = readdirSync(installed).filter((name) => !/^(README\.md|LICENSE|package\.json)$/.test(name));
  expect(names).toEqual(["dist", "docs", "examples", "oracles", "schemas", "vectors"]);
  expect(readdirSync(join(installed, "oracles"), { recursive: true })).toEqual([
    "certificates",
    "certificates/check.py",
  ]);
});

test("plain Node finds in each entry point the values that its types declare", async () => {
  const surface = surfaceOf(installed);
  write(
    "names.js",
    `const modules = await Promise.all(process.argv.slice(2).map((specifier) => import(specifier)));
    console.log(JSON.stringify(modules.map(Object.keys)));`,
  );
  const output = await run(project, process.execPath, "names.js", ...surface.map((entry) => entry.specifier));
  expect(JSON.parse(output)).toEqual(surface.map((entry) => entry.values));
  await expect(run(project, process.execPath, "names.js", "eigenoracle/dist/src/index.js")).rejects.toThrow(
    "ERR_PACKAGE_PATH_NOT_EXPORTED",
  );
});

test("a strict TypeScript project, without Node's types, compiles against every entry point and runs", async () => {
  cpSync(new URL("consumer.ts", import.meta.url), join(project, "consumer.ts"));
  const compilerOptions = {
    target: "ES2022",
    module: "NodeNext",
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: false,
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["consumer.ts"] }));
  await run(project, process.execPath, join(root, "node_modules/typescript/bin/tsc"));
  expect(JSON.parse(await run(project, process.execPath, "consumer.js"))).toEqual({
    rounded: [1, 9],
    proved: ["1", "3"],
    verdict: "pass",
    condition: "8.431e+9",
  });
});

/** Bundling for a browser fails on any Node built-in. */
const bundle = (specifier) =>
  build({
    stdin: { contents: `export * from "${specifier}";`, resolveDir: project },
    bundle: true,
    platform: "browser",
    globalName: "eigenoracle",
    metafile: true,
    write: false,
  });

test.each([
  ["eigenoracle", "pure-rand"],
  ["eigenoracle/oracles", "decimal.js"],
])("%s bundles for a browser, with %s as its only library", async (specifier, library) => {
  const { metafile } = await bundle(specifier);
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
  );
  expect(new Set(packages)).toEqual(new Set(["eigenoracle", library]));
});

test.skipIf(!chromium)("the bundle, WebAssembly included, gives Node's answers in Chromium", async () => {
  const { outputFiles } = await bundle("eigenoracle");
  write("bundle.html", `<!doctype html><meta charset="utf-8"><script>${outputFiles[0].text}</script>`);
  const { page, problems } = await openPage(join(project, "bundle.html"));
  const program = `(({ drawEigenvalues, estimate, estimateWeighted, mestre }) => {
    const data = { multiplicities: [20, 20], samples: 400 };
    const eigenvalues = drawEigenvalues({ ...data, values: [1, 9], seed: 1 });
    const request = { eigenvalues, samples: 400, distinct: 2 };
    const results = [estimate(request), estimateWeighted(request), mestre({ ...data, eigenvalues })];
    return results.flatMap((result) => result.values.map((value) => value.toPrecision(6)));
  })(eigenoracle)`;
  expect(await page.evaluate(program)).toEqual(runInNewContext(program, { eigenoracle: core }));
  expect(problems).toEqual([]);
});
