import type { Result } from "./result.js";

/** `JSON.stringify` would turn a condition number beyond 1.8e308 into null, but JSON itself has no such limit. */
export function jsonReport(result: Result): string {
  function exactCondition(this: Pick<Result, "conditioning">, key: string, value: unknown) {
    return key === "conditionNumber" ? this.conditioning.raw : value;
  }
  const text = JSON.stringify(result, exactCondition, 2);
  return `${text.replace(/^( *"conditionNumber": )"(.*)"/gm, "$1$2")}\n`;
}
