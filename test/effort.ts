import { seed } from "./seed.js";

/** The share of its inputs that a costly test tries. TEST_EFFORT=1 tries them all, and 20 twenty times as many random ones. */
export const effort = Number(process.env.TEST_EFFORT ?? 1 / 4);

/** The slowest tests run only then. */
export const isThorough = effort >= 1;

export const runs = (count: number) => ({ numRuns: Math.ceil(count * effort) });

/** That share of a table's rows, and at least one. Another TEST_SEED takes others. */
export function some<Row>(rows: Row[]): Row[] {
  const step = Math.min(rows.length, Math.ceil(1 / effort));
  return rows.filter((_, k) => (k + 1) % step === seed % step);
}
