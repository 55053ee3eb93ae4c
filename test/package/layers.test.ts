import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { expect, test } from "vitest";
import { root, scratchFolder } from "../command.js";

/** Lints these files under the project's rules. Returns "path rule" for each error. */
function lint(files) {
  const folder = realpathSync(scratchFolder());
  for (const name of ["biome.json", ".gitignore"]) cpSync(join(root, name), join(folder, name));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  const args = [biome, "lint", "--reporter=github", "--max-diagnostics=none"];
  const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  const errors = stdout.matchAll(/^::error title=lint\/\w+\/(\w+),file=([^,]+)/gm);
  return Array.from(errors, ([, rule, path]) => `${relative(folder, resolve(folder, path))} ${rule}`).sort();
}

const mayImport = {
  cli: ["properties", "studies", "src", "oracles"],
  properties: ["src", "oracles"],
  studies: ["src", "oracles"],
  src: [],
  oracles: [],
};

const forms = {
  named: (layer) => `import { a } from "../../${layer}/moments/a.js";\nexport const b = a;\n`,
  type: (layer) => `import type { A } from "../../${layer}/a.js";\nexport type B = A[];\n`,
  reexport: (layer) => `export * from "../../${layer}/index.js";\n`,
  dynamic: (layer) => `export const a = await import("../../${layer}/a.js");\n`,
};

test("every form of import between two layers is an error, unless it points down", () => {
  const layers = Object.keys(mayImport);
  const files = {};
  const expected = [];
  for (const from of layers) {
    for (const to of layers.filter((layer) => layer !== from)) {
      for (const [form, text] of Object.entries(forms)) {
        const path = `${from}/subject/${form}-${to}.ts`;
        files[path] = text(to);
        if (!mayImport[from].includes(to)) expected.push(`${path} noRestrictedImports`);
      }
    }
  }
  expect(lint(files)).toEqual(expected.sort());
});

test("the two lowest layers may not use Node, nor the core the oracles' libraries", () => {
  const files = { "src/decimal.ts": 'export * from "decimal.js";', "src/math.ts": 'export * from "mathjs";' };
  for (const layer of ["src", "oracles", "cli"]) {
    files[`${layer}/module.ts`] = 'export { readFileSync } from "node:fs";';
    files[`${layer}/global.ts`] = "export const { argv } = process;";
  }
  expect(lint(files)).toEqual([
    "oracles/global.ts noRestrictedGlobals",
    "oracles/module.ts noNodejsModules",
    "src/decimal.ts noRestrictedImports",
    "src/global.ts noRestrictedGlobals",
    "src/math.ts noRestrictedImports",
    "src/module.ts noNodejsModules",
  ]);
});

test("the bundler has renamed no function that threads look up by its name", () => {
  const folder = join(root, "dist/bundled");
  const code = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  const names = code.join("").match(/(?<=\bwork: )[a-z]\w*(?=,\s*module)/g);
  expect(names).toContain("fillOrder");
  expect(names.filter((name) => /\d$/.test(name))).toEqual([]);
});
