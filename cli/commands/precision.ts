import type { Command } from "commander";

export function definePrecision(command: Command): void {
  command.description("study how many digits a model needs");
}
