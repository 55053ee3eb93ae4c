import type { Command } from "commander";

export function defineFormula(command: Command): void {
  command.description("print exact formulas as text, LaTeX or code");
}
