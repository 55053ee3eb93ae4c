import fc from "fast-check";
import { expect, test } from "vitest";
import * as oracle from "../../../oracles/index.js";
import { density, stieltjes } from "../../../src/index.js";
import { runs } from "../../effort.js";
import { digits, expectNear, TWELVE_DIGITS } from "../agreement.js";
import { models, powerOfTen, scaleUpTo } from "../arbitraries.js";

test("both transforms have 12 digits of their modulus, however near the axis", () => {
  const place = fc.tuple(
    fc.nat(),
    fc.constantFrom(1, 1, -1),
    fc.oneof(powerOfTen(-0.5, 0.5), powerOfTen(-20, 20)),
  );
  fc.assert(
    fc.property(
      models(5, scaleUpTo(200)),
      place,
      powerOfTen(-30, 3),
      (model, [index, side, factor], tilt) => {
        const size = model.values[index % model.values.length] * factor;
        const request = { ...model, points: [{ re: side * size, im: size * tilt }] };
        const [result, truth] = [stieltjes(request), oracle.stieltjes({ ...request, digits })];
        for (const name of ["transform", "companion"]) {
          const [{ re, im }] = result[name];
          expectNear([re, im], [truth[name][0].re, truth[name][0].im], TWELVE_DIGITS, Math.hypot(re, im));
        }
        expect(result.companion[0].im).toBeGreaterThan(0);
      },
    ),
    runs(300),
  );
});

const model = { values: [1, 3], weights: [0.5, 0.5], ratio: 0.1 };

test("on the real axis the imaginary part is π times the density", () => {
  const points = [0.1, 1, 1.6, 3, 9];
  const { transform } = stieltjes({ ...model, points: points.map((re) => ({ re, im: 0 })) });
  const heights = density({ ...model, points }).density.map((height) => String(Math.PI * height));
  expectNear(
    transform.map(({ im }) => im),
    heights,
    2 * TWELVE_DIGITS,
  );
});

test("the lower half-plane mirrors the upper", () => {
  const [above, below] = stieltjes({ ...model, points: [1, -1].map((im) => ({ re: 2, im })) }).transform;
  expect(below).toEqual({ re: above.re, im: -above.im });
});
