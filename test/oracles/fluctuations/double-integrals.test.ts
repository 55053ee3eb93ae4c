import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  covariance,
  knownCovariance,
  mestreCovariance,
  momentCovariance,
  support,
} from "../../../oracles/index.js";
import { models, Wide } from "../limiting-law/models.js";

const fields = fc.constantFrom("complex", "real");

function expectRoutesToAgree(oracle, request) {
  const integral = oracle({ ...request, route: "quadrature" });
  expect(integral).toEqual({ ...oracle(request), route: "quadrature", proved: false });
}

describe("the paper's double contour integrals", () => {
  const moderate = { mostValues: 3, steps: ["1.1", "2", "25"] };

  it.each([
    ["V", momentCovariance, 5],
    ["Θ for unknown multiplicities", covariance, 3],
    ["Θ for known multiplicities", knownCovariance, 4],
  ])("give the closed form of %s", (_, oracle, numRuns) => {
    fc.assert(
      fc.property(models(moderate), fc.integer({ min: 1, max: 4 }), fields, (model, order, field) =>
        expectRoutesToAgree(oracle, { ...model, order, field, digits: 25 }),
      ),
      { numRuns, endOnFailure: true },
    );
  });

  // The work is quadratic in the digits, and grows as a gap narrows; wide gaps keep it short.
  const wellSeparated = (model) => {
    const edges = support({ ...model, digits: 5 }).intervals;
    return (
      edges.length === 2 &&
      Wide.div(edges[1][0], edges[1][1]).gt(0.4) &&
      Wide.div(edges[1][0], edges[0][1]).gt(2)
    );
  };

  it.each([["0.003", "0.1"], ["1"], ["1.25"]])(
    "give Mestre's Θ as the residues do, from c = %s",
    (...ratios) => {
      const separated = models({ mostValues: 2, steps: ["3.7", "25", "1000"], ratios }).filter(wellSeparated);
      fc.assert(
        fc.property(separated, fields, (model, field) =>
          expectRoutesToAgree(mestreCovariance, { ...model, field, digits: 12 }),
        ),
        { numRuns: ratios.length, endOnFailure: true },
      );
    },
  );

  it("give Mestre's Θ for a cluster between two others", () => {
    expectRoutesToAgree(mestreCovariance, {
      values: [1, 3, 10],
      weights: [0.25, 0.25, 0.5],
      ratio: 0.01,
      digits: 15,
    });
  });
});
