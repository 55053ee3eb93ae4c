import type { Command } from "commander";

export function defineEstimate(command: Command): void {
  command.description("estimate the population eigenvalues from a file");
}
