// The manual is run as a reader would run it.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import * as library from "../src/index.js";
import { main, root, scratchFolder } from "./command.js";
import { anchorsOf, blocksOf, patternOf, relativeLinksOf } from "./markdown.js";
import { findPython } from "./programs.js";

const python = findPython();
const read = (path) => readFileSync(join(root, path), "utf8");
const docs = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const libraryPage = "docs/library.md";
const pages = ["README.md", ...docs.map((name) => `docs/${name}`)];

/** A folder with the examples, in which the checkout is installed. What a sample writes stays there. */
function readersFolder() {
  const folder = scratchFolder();
  const programs = join(folder, "node_modules/.bin");
  mkdirSync(programs, { recursive: true });
  symlinkSync(main, join(programs, "eigenoracle"));
  symlinkSync(join(root, "examples"), join(folder, "examples"));
  symlinkSync(root, join(folder, "node_modules/eigenoracle"));
  symlinkSync(join(root, "node_modules/fast-check"), join(folder, "node_modules/fast-check"));
  // npx puts this folder first on the path, so that `python3` is the one that has NumPy.
  if (python?.startsWith("/")) symlinkSync(python, join(programs, "python3"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

function run(cwd, program, ...args) {
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, npm_config_yes: "false" };
  return spawnSync(program, args, { cwd, env, encoding: "utf8" });
}

describe("the README's commands", () => {
  const commands = blocksOf(read("README.md"))
    .filter(({ language }) => language === "sh")
    .flatMap(({ text, output }) => {
      const lines = text.replaceAll("\\\n", "").match(/^npx eigenoracle.*/gm) ?? [];
      return lines.map((line, i) => ({ line, output: i === lines.length - 1 ? output : undefined }));
    });

  test("include a real verdict on a faulty implementation", () => {
    expect(commands.some(({ output }) => output?.includes("FAIL"))).toBe(true);
  });

  for (const { line, output } of commands) {
    test.skipIf(line.includes("python") && !python)(line, () => {
      const { status, stdout, stderr } = run(readersFolder(), "sh", "-c", line);
      expect(status, stderr + stdout).toBe(output?.includes("FAIL") ? 1 : 0);
      expect(stdout).toMatch(output ? patternOf(output) : /\S/);
    });
  }
});

/** A fragment has no import, or imports a file or a test runner of the reader's own. */
const isProgram = (text) => /^import /m.test(text) && !/from "(\.|vitest)/.test(text);

describe.each(pages)("%s", (page) => {
  for (const { language, text, line, output } of blocksOf(read(page))) {
    if (language !== "js" || !(["README.md", libraryPage].includes(page) || isProgram(text))) continue;
    test(`the program at line ${line} runs${output ? ", and prints what is shown" : ""}`, () => {
      const folder = readersFolder();
      writeFileSync(join(folder, "sample.js"), text);
      const { status, stdout, stderr } = run(folder, process.execPath, "sample.js");
      expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: "" });
      expect(stdout).toMatch(output ? patternOf(output) : /^(?!.*\b(undefined|NaN)\b)/s);
      if (page === libraryPage) expect(stdout.replace(/ +$/gm, "")).toBe(output);
    });
  }

  test("every relative link leads to a file, and to a heading if it names one", () => {
    const broken = relativeLinksOf(read(page)).filter((link) => {
      const [file, anchor] = decodeURI(link).split("#");
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(read(target)).includes(anchor));
    });
    expect(broken).toEqual([]);
  });
});

test("the README links to every page of the docs", () => {
  expect(relativeLinksOf(read("README.md"))).toEqual(expect.arrayContaining(pages.slice(1)));
});

test("the library's page names every export", () => {
  for (const name of Object.keys(library)) expect(read(libraryPage)).toMatch(new RegExp(`\`${name}[\`(]`));
});

test("an excerpt matches only whole lines, in order, with gaps where it shows them", () => {
  const output = "a (1)\nb\nc\n";
  for (const excerpt of ["a (1)\nb\n", "a (1)\n…\nc\n"]) expect(output).toMatch(patternOf(excerpt));
  for (const excerpt of ["a\n", "(1)\n", "a (1)\nc\n", "c\n…\nb\n"])
    expect(output).not.toMatch(patternOf(excerpt));
});
