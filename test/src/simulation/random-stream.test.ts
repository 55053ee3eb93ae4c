import { expect, test } from "vitest";
import { RandomStream } from "../../../src/simulation/random-stream.js";
import { chiSquareTail } from "../../../src/statistics/chi-square.js";
import { normalTail } from "../../../src/statistics/normal.js";

const count = 50_000;
/** By the Dvoretzky–Kiefer–Wolfowitz inequality, a right law passes this in all but 1e-8 of runs. */
const limit = Math.sqrt(Math.log(2 / 1e-8) / (2 * count));

/** Kolmogorov's distance from the uniform law. */
function distance(draw) {
  const sorted = Float64Array.from({ length: count }, (_, i) => draw(i)).sort();
  return sorted.reduce((most, x, i) => Math.max(most, x - i / count, (i + 1) / count - x), 0);
}

test("normal numbers are normal, and 10% too wide ones are not", () => {
  const random = new RandomStream(1);
  expect(distance(() => normalTail(random.normal()))).toBeLessThan(limit);
  expect(distance(() => normalTail(1.1 * random.normal()))).toBeGreaterThan(limit);
});

test.each([1, 2, 3, 40])("chi-square numbers have %i degrees, and not one more", (degrees) => {
  const random = new RandomStream(1, degrees);
  expect(distance(() => chiSquareTail(random.chiSquare(degrees), degrees))).toBeLessThan(limit);
  expect(distance(() => chiSquareTail(random.chiSquare(degrees), degrees + 1))).toBeGreaterThan(limit);
});

test.each([
  ["trials", (i) => new RandomStream(1, i)],
  ["seeds", (i) => new RandomStream(i, 0)],
  ["seeds that differ above bit 32", (i) => new RandomStream(i * 2 ** 32, 0)],
])("neighbouring %s start independently", (_, stream) => {
  const squaredLength = (i) => stream(2 * i).normal() ** 2 + stream(2 * i + 1).normal() ** 2;
  expect(distance((i) => Math.exp(-squaredLength(i) / 2))).toBeLessThan(limit);
});

test("no two pairs of seed and trial share a stream", () => {
  const numbers = [0, 1, 2, 2 ** 31, 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1, 2 ** 53];
  const starts = numbers.flatMap((seed) => numbers.map((trial) => new RandomStream(seed, trial).uniform()));
  expect(new Set(starts).size).toBe(64);
});
