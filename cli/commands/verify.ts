import type { Command } from "commander";

export function defineVerify(command: Command): void {
  command.description("judge an implementation against the oracles");
}
