import type { Request } from "../../ops/shapes.js";

const countFields = new Set(["samples", "order", "distinct", "multiplicities"]);

/**
 * A request as one line of JSON. Counts are written as integers, and every other number with a point or an
 * exponent. Otherwise Python, R and Julia would read `[1000000, 3000000]` as integers, whose powers overflow.
 */
export function formatRequest(request: Request & { id?: number | string }): string {
  const members = Object.entries(request).map(
    ([name, value]) =>
      `"${name}":${name === "id" || countFields.has(name) ? JSON.stringify(value) : formatReals(value)}`,
  );
  return `{${members.join(",")}}`;
}

export function formatRequestLine(id: number | string, request: Request): string {
  return formatRequest({ id, ...request });
}

function formatReals(value: unknown): string {
  if (Array.isArray(value) && value.some(Number.isInteger)) return `[${value.map(formatReals).join(",")}]`;
  if (typeof value !== "number" || !Number.isInteger(value)) return JSON.stringify(value);
  return Number.isSafeInteger(value) ? `${value}.0` : value.toExponential();
}
