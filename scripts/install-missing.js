// Lets `npm start` and `npm test` work on a fresh clone. It uses nothing but Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const names = Object.keys({ ...dependencies, ...devDependencies });

if (names.some((name) => !existsSync(`node_modules/${name}/package.json`))) {
  const install = [process.env.npm_execpath, "ci", "--include=dev", "--ignore-scripts"];
  process.exitCode = spawnSync(process.execPath, install, { stdio: "inherit" }).status ?? 1;
}
