import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ComplexDecimal } from "../../../oracles/arithmetic/complex-decimal.js";
import { density, stieltjes } from "../../../oracles/index.js";
import { figure1, models, rounded, Wide } from "./models.js";

const complex = ({ re, im }) => new ComplexDecimal(new Wide(re), new Wide(im));
const parts = ({ re, im }, digits) => ({ re: rounded(re, digits), im: rounded(im, digits) });

/** m and m̲ as Theorem 1 gives them from m̲. */
function rightSides({ values, weights, ratio }, z, companion) {
  const integral = values
    .map((value, i) =>
      companion.times(new Wide(value)).plus(1).reciprocal().times(Wide.mul(value, weights[i])),
    )
    .reduce((total, term) => total.plus(term));
  const again = integral.times(new Wide(ratio)).minus(z).reciprocal();
  const transform = again
    .dividedBy(new Wide(ratio))
    .minus(z.reciprocal().times(Wide.sub(1, Wide.div(1, ratio))));
  return { transform, companion: again };
}

describe("the Stieltjes transform oracle", () => {
  it("solves Theorem 1's equation above the real axis", () => {
    const place = fc.tuple(
      fc.constantFrom("-3", "0.01", "1", "2.5", "1e9"),
      fc.constantFrom("1e-20", "0.2", "1e9"),
    );
    fc.assert(
      fc.property(models(), place, (model, factors) => {
        const [re, im] = factors.map((factor) => String(Wide.mul(factor, model.values[0])));
        const request = { ...model, points: [{ re, im }] };
        const companion = complex(stieltjes({ ...request, digits: 150 }).companion[0]);
        const expected = rightSides(model, complex({ re, im }), companion);
        expect(companion.im.isPositive()).toBe(true);
        expect(stieltjes({ ...request, digits: 30 })).toMatchObject({
          transform: [parts(expected.transform, 30)],
          companion: [parts(expected.companion, 30)],
          proved: true,
        });
      }),
      { numRuns: 40 },
    );
  });

  it("has the imaginary part π·f on the real axis", () => {
    const [{ im }] = stieltjes({ ...figure1, points: [{ re: 3, im: "1e-80" }], digits: 70 }).transform;
    expect([rounded(Wide.div(im, Wide.acos(-1)), 50)]).toEqual(density({ ...figure1, points: [3] }).density);
  });

  it("does not claim to prove a real part that is exactly zero", () => {
    // m̲ = i/3 is w = 3i, and z(3i) = 3i + 3i/(3i − 1).
    const result = stieltjes({
      values: [1],
      weights: [1],
      ratio: 1,
      points: [{ re: "0.9", im: "2.7" }],
      digits: 5,
    });
    expect(result).toMatchObject({ companion: [{ re: "0", im: "0.33333" }], proved: false });
  });

  it.each([
    [{ re: 1, im: 0 }, "points[0].im must be positive"],
    [2, "points[0] must be an object with the fields re and im"],
  ])("refuses the point %j", (point, message) => {
    expect(() => stieltjes({ ...figure1, points: [point] })).toThrow(message);
  });
});
