// Compiles the package into dist/.
import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, rmSync } from "node:fs";
import { buildKernels } from "./build-kernels.js";
import { bundleCommand } from "./bundle-command.js";

await buildKernels();
rmSync("dist", { recursive: true, force: true });
const compiler = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
const hosts = "properties/asking/program/hosts";
cpSync(hosts, `dist/${hosts}`, { recursive: true });
chmodSync("dist/cli/main.js", 0o755);
if (compiler.status === 0) await bundleCommand();
process.exitCode = compiler.status ?? 1;
