import { z } from "zod";
import { type RunResult, resultSchema } from "../../properties/run/result.js";

/** The result as it is, which schemas/result.schema.json describes. */
export function jsonReport(result: RunResult): string {
  return `${JSON.stringify(result, null, 2)}\n`;
}

/** The text of schemas/result.schema.json. It allows unknown fields, since a version may gain some. */
export function jsonReportSchema(): string {
  const schema = z.toJSONSchema(resultSchema, { target: "draft-7", io: "input" });
  return `${JSON.stringify({ title: "The result of eigenoracle verify", ...schema }, null, 2)}\n`;
}
