import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { density, InputError, support } from "../../../oracles/index.js";
import { runs } from "../../effort.js";
import { figure1, figure2, models, rounded, touching, Wide } from "./models.js";

describe("the support oracle", () => {
  it.each(["1e-40", "0.25", "0.3", "0.99999999999999999999", "1", "2", "1e12"])(
    "gives Marčenko and Pastur's edges ρ(1 ± √c)² at c = %s",
    (ratio) => {
      for (const value of ["7", "7e-280", "7e280"]) {
        const edge = (side) => rounded(Wide.sqrt(ratio).times(side).plus(1).pow(2).times(value), 100);
        const result = support({ values: [value], weights: [1], ratio, digits: 100 });
        expect(result).toMatchObject({ intervals: [[edge(-1), edge(1)]], proved: true, route: "enclosure" });
      }
    },
  );

  it("separates the model of Figure 1, and not that of Figure 2", () => {
    const { intervals, separable } = support(figure1);
    expect(intervals.flat().map((edge) => new Wide(edge).toFixed(4))).toEqual(
      "0.6016 1.2878 1.9533 4.0575 6.8779 14.1552".split(" "),
    );
    expect(separable).toBe(true);
    expect(support(figure2)).toMatchObject({ separable: false, intervals: { length: 1 } });
  });

  it("puts the mass 1 − 1/c at zero only when c > 1", () => {
    const atoms = [0.5, 1, 3].map((ratio) => support({ ...figure1, ratio, digits: 5 }).atom);
    expect(atoms).toEqual(["0", "0", "0.66667"]);
  });

  it("decides separability at, and within 1e-300 of, the ratio at which two clusters touch", () => {
    const at = (offset) => support({ ...touching, ratio: `${10n ** 300n + offset}/${9n * 10n ** 300n}` });
    expect([-1n, 0n, 1n].map((offset) => at(offset).separable)).toEqual([true, false, false]);
  });

  it("rounds an edge that is an exact tie to even", () => {
    expect(support({ values: [1], weights: [1], ratio: 0.25, digits: 2 }).intervals).toEqual([
      ["0.25", "2.2"],
    ]);
  });

  it("has a positive density just inside each edge, and none just outside", () => {
    fc.assert(
      fc.property(models(), (model) => {
        for (const [i, edge] of support({ ...model, digits: 30 })
          .intervals.flat()
          .entries()) {
          if (edge === "0") continue;
          const points = ["-1e-29", "1e-29"].map((offset) => Wide.add(1, offset).times(edge).toString());
          const positive = density({ ...model, points, digits: 3 }).density.map((f) => f !== "0");
          expect(positive).toEqual(i % 2 === 0 ? [false, true] : [true, false]);
        }
      }),
      runs(25),
    );
  });

  it("gives at few digits the rounding of what it gives at many", () => {
    fc.assert(
      fc.property(models(), fc.integer({ min: 1, max: 40 }), (model, digits) => {
        const edges = (count) => support({ ...model, digits: count }).intervals.flat();
        expect(edges(digits)).toEqual(edges(120).map((edge) => rounded(edge, digits)));
      }),
      runs(50),
    );
  });

  it.each([
    [{ values: [3, 1, 10] }, /ascending/],
    [{ weights: [1, 1, 1] }, /sum to 1/],
    [{ ratio: 0 }, /ratio must be positive/],
    [
      { values: Array.from({ length: 101 }, (_, i) => i + 1), weights: Array(101).fill("1/101") },
      /limit is 100/,
    ],
  ])("names what is wrong with a model (%#)", (change, message) => {
    expect(() => support({ ...figure1, ...change })).toThrow(InputError);
    expect(() => support({ ...figure1, ...change })).toThrow(message);
  });
});
