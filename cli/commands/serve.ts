import type { Command } from "commander";

export function defineServe(command: Command): void {
  command.description("answer protocol requests on standard input");
}
