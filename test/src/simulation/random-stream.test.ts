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

test("normal numbers fill narrow bins evenly, out into both tails, and 1% too wide ones do not", () => {
  // 170 bins of width 0.05, and the two tails beyond 4.25, which expect 40 numbers each.
  const edge = (bin) => (bin === 0 ? -40 : bin === 172 ? 40 : (bin - 86) / 20);
  const pValue = (deviation) => {
    const numbers = new Float64Array(4_000_000);
    new RandomStream(1).fillNormal(numbers, deviation);
    const counts = Array(172).fill(0);
    for (const z of numbers) counts[Math.max(0, Math.min(171, Math.floor(20 * z) + 86))]++;
    const statistic = counts.reduce((sum, observed, bin) => {
      const expected = numbers.length * (normalTail(edge(bin)) - normalTail(edge(bin + 1)));
      return sum + (observed - expected) ** 2 / expected;
    }, 0);
    return chiSquareTail(statistic, 171);
  };
  expect(pValue(1)).toBeGreaterThan(1e-8);
  expect(pValue(1.01)).toBeLessThan(1e-8);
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
