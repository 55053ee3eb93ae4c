import { execFileSync } from "node:child_process";

/** Runs once, before any test. */
export function setup() {
  execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
  // Node reads extra certificates at every start, which doubles its time. Only the tests that install need them.
  process.env.CERTIFICATES_FOR_NPM = process.env.NODE_EXTRA_CA_CERTS ?? "";
  delete process.env.NODE_EXTRA_CA_CERTS;
}
