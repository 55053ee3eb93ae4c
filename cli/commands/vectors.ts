import type { Command } from "commander";

export function defineVectors(command: Command): void {
  command.description("write test vectors for use without Node");
}
