import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { root } from "../command.js";

// `npm test` and git hooks export settings that would point a child npm or git back at the checkout.
const inherited = /^(npm_config_(local_)?prefix|npm_package_.*|GIT_(DIR|WORK_TREE|INDEX_FILE))$/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  NODE_EXTRA_CA_CERTS: process.env.CERTIFICATES_FOR_NPM,
};

/** Resolves to the standard output. Rejects, with all the output, unless the program succeeds. */
export function run(cwd, program, ...args) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** Two folders outside the checkout, kept until the test file ends: the package's `source`, and a user's `project`. */
export function folders() {
  const parent = mkdtempSync(join(tmpdir(), "eigenoracle-"));
  afterAll(() => rmSync(parent, { recursive: true, force: true }));
  return { source: join(parent, "source"), project: join(parent, "project") };
}

/** Copies what `git add -A` would commit. Packing builds, so it must not happen where other tests read dist/. */
export async function copyWorkingTree(target) {
  const listed = await run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const path of listed.split("\0").filter((path) => path && existsSync(join(root, path)))) {
    cpSync(join(root, path), join(target, path));
  }
}

export async function install(project, specifier) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);
}

/** Runs the installed command. */
export const eigenoracle = (project, line) =>
  run(project, join(project, "node_modules/.bin/eigenoracle"), ...line.split(" "));

/** What any installation must do, however it came. */
export function testCommands(project) {
  test.concurrent("npx judges a user's function", async () => {
    writeFileSync(join(project, "mine.js"), "export const mean = (gamma) => [[gamma[1]], [1]];");
    const call = ["--load", "mine.js", "--call", "invert=mean(moments)", "--where", "L == 1"];
    const output = await run(
      project,
      "npx",
      "--no",
      "--",
      "eigenoracle",
      "verify",
      "--profile",
      "quick",
      ...call,
    );
    expect(output).toMatch(/^PASS/m);
  });

  test.concurrent("estimate reads the example that comes with the package", async () => {
    const file = "node_modules/eigenoracle/examples/data/figure2-eigenvalues.csv";
    const output = await eigenoracle(
      project,
      `estimate ${file} --samples 80 --multiplicities 10,10,10 --json`,
    );
    expect(JSON.parse(output).values.map(Math.round)).toEqual([1, 3, 5]);
  });

  test.concurrent("precision gives the condition number", async () => {
    const { conditionNumber } = JSON.parse(
      await eigenoracle(project, "precision --values 1,1.01,1.02 --json"),
    );
    expect(Number(conditionNumber).toExponential(3)).toBe("8.431e+9");
  });

  test.concurrent("formula prints the second moment", async () => {
    expect(await eigenoracle(project, "formula moments --order 2 --format python")).toContain(
      "gamma2 = m2 - c*m1**2",
    );
  });
}
