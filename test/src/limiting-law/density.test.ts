import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { density, support } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { digits, expectNear, TWELVE_DIGITS } from "../agreement.js";
import { models, powerOfTen, scaleUpTo } from "../arbitraries.js";
import { touchingRatio } from "./touching.js";

function expectExactDensity(request) {
  expectNear(density(request).density, oracle.density({ ...request, digits }).density, TWELVE_DIGITS);
}

/** The rounded edges, and points that share of an interval inside and outside each. */
function pointsAround(model, share: number) {
  return support(model)
    .intervals.flatMap(([low, high]) => {
      const step = (high - low) * share;
      return [low - step, low, low + step, high - step, high, high + step];
    })
    .filter((x) => x > 0);
}

test("the density has 12 digits in the bulk and up to the last double of an edge, and is 0 outside", () => {
  const shares = fc.oneof(powerOfTen(-2, -0.3), powerOfTen(-16, -2));
  fc.assert(
    fc.property(models(5, scaleUpTo(240)), shares, (model, share) =>
      expectExactDensity({ ...model, points: pointsAround(model, share) }),
    ),
    runs(100),
  );
});

test("it keeps them within 1e-20 of an edge", () => {
  // A far value of weight q moves the lowest edge from exactly 1/4 to about q/8 below it.
  for (const weight of [1e-19, 1e-22, 1e-24]) {
    const request = { values: [1, 100], weights: [1, weight], ratio: 0.25, points: [0.25] };
    expect(density(request).density[0]).toBeGreaterThan(0);
    expectExactDensity(request);
  }
});

test("it keeps them where two intervals are about to touch, and where they just have", () => {
  const model = { values: [1, 3], weights: [0.5, 0.5] };
  const { apart, merged } = touchingRatio(model);
  const [[, cusp]] = support({ ...model, ratio: apart }).intervals;
  const points = [0, 1e-15, 1e-12, 1e-8, 1e-4].flatMap((gap) => [cusp - gap, cusp + gap]);
  for (const ratio of [apart * (1 - 1e-8), apart, merged, merged * (1 + 1e-8)]) {
    expectExactDensity({ ...model, ratio, points });
  }
});

test.for([1, 1e-100])("at c = 1 it grows like 1/√x down to the least double, at scale %d", (scale) => {
  const points = [5e-324, 1e-300, 1e-199, 1e-120, 1e-20, 0.5 * scale];
  expectExactDensity({ values: [scale, 3 * scale], weights: [0.25, 0.75], ratio: 1, points });
});

test("values 1e100 apart each have their own bulk", () => {
  const model = { values: [1e-50, 1, 1e50], weights: [0.25, 0.25, 0.5] };
  for (const ratio of [0.5, 1, 2]) {
    expectExactDensity({ ...model, ratio, points: [1e-300, 1e-60, 1e-50, 1e-20, 1, 1e20, 1e50, 1e300] });
  }
});

test.for([0.1, 0.7, 2.5])("the area and the atom sum to 1 at c = %d", (ratio) => {
  const model = { values: [1, 3, 10], weights: [0.25, 0.25, 0.5], ratio };
  const { intervals, atom } = support(model);
  // With x = middle + half·cos θ the integrand is analytic and periodic, so the rule converges geometrically.
  const angles = Array.from({ length: 2000 }, (_, j) => ((j + 0.5) * Math.PI) / 2000);
  let area = 0;
  for (const [low, high] of intervals) {
    const half = (high - low) / 2;
    const heights = density({
      ...model,
      points: angles.map((angle) => low + half * (1 + Math.cos(angle))),
    }).density;
    for (const [j, height] of heights.entries())
      area += (height * half * Math.sin(angles[j]) * Math.PI) / 2000;
  }
  expect(Math.abs(area + atom - 1)).toBeLessThan(TWELVE_DIGITS);
});
