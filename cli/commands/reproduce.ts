import type { Command } from "commander";

export function defineReproduce(command: Command): void {
  command.description("recompute the paper's figures");
}
