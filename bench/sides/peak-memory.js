import { existsSync, readFileSync } from "node:fs";

/** The most memory that this process has had resident. On Linux, `maxRSS` would start from the parent's. */
export function peakBytes() {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * (/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}
