// Loaded into a command with `node --import`. At exit, it writes what the command used to descriptor 3.
import { writeSync } from "node:fs";
import { peakBytes } from "./peak-memory.js";

process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  writeSync(3, JSON.stringify({ seconds: (user + system) / 1e6, peakBytes: peakBytes() }));
});
