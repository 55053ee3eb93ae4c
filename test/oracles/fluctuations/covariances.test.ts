import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  covariance,
  InputError,
  knownCovariance,
  mestreCovariance,
  momentBias,
  momentCovariance,
  support,
} from "../../../oracles/index.js";
import { runs } from "../../effort.js";
import { knownAnswers } from "../../known-answers.js";
import { figure1, figure2, models, rounded, touching, Wide } from "../limiting-law/models.js";

const diagonal = ({ matrix }) => matrix.map((row, i) => row[i]);
const round = (matrix, digits) => matrix.map((row) => row.map((entry) => rounded(entry, digits)));
const dot = (a, b) => Wide.sum(...a.map((entry, i) => Wide.mul(entry, b[i])));
const sandwich = (outer, inner) =>
  outer.map((a) =>
    outer.map((b) =>
      dot(
        a,
        inner.map((row) => dot(row, b)),
      ),
    ),
  );

describe("known values", () => {
  const known = knownAnswers.filter(({ answer }) => answer.matrix).slice(0, 2);

  it.each(["exact", "quadrature"])("match the known answers to 48 digits by the %s route", (route) => {
    expect(known.map(({ request }) => request.op)).toEqual(["momentCovariance", "covariance"]);
    for (const { request, answer } of known) {
      const result = { momentCovariance, covariance }[request.op]({ ...request, route, digits: 48 });
      expect(result).toEqual({
        status: "ok",
        matrix: round(answer.matrix, 48),
        route,
        proved: route === "exact",
        digits: 48,
      });
    }
  });

  it("match for unknown and known multiplicities", () => {
    const theta = covariance({ values: [1, 3], weights: [0.5, 0.5], ratio: 0.5 });
    expect(diagonal(theta).map(Number)).toEqual([1113 / 32, 1113 / 32, 765 / 8, 1981 / 8]);
    expect(diagonal(knownCovariance({ ...figure2, digits: 6 }))).toEqual(["62.0697", "555.154", "464.07"]);
  });

  it("match for Mestre's estimator", () => {
    const theta = mestreCovariance({ ...figure1, digits: 12 });
    expect(theta.matrix[0]).toEqual(["33.9798025156", "-2.75075022421", "-1.22905229139"]);
    expect(diagonal(theta).slice(1)).toEqual(["292.710636688", "3021.18893876"]);
    expect(theta).toMatchObject({ route: "enclosure", proved: true });
  });

  it("are ρ²/c for a single value, which every estimator takes from the trace", () => {
    const model = { values: [3], weights: [1], ratio: 2 };
    for (const route of [undefined, "quadrature"]) {
      const request = { ...model, route, digits: 10 };
      expect(covariance(request).matrix.flat()).toEqual(["0", "0", "0", "4.5"]);
      expect(knownCovariance(request).matrix).toEqual([["4.5"]]);
      expect(mestreCovariance(request).matrix).toEqual([["4.5"]]);
    }
  });
});

describe("Θ", () => {
  const slopes = ({ values, weights }, k) =>
    values.map((value, i) =>
      Wide.pow(value, k - 1)
        .times(weights[i])
        .times(k),
    );
  const orders = (count) => Array.from({ length: count }, (_, k) => k + 1);

  it.each([
    [
      "unknown",
      covariance,
      (L) => 2 * L - 1,
      (model, k) => [...model.values.map((x) => Wide.pow(x, k)), ...slopes(model, k)],
    ],
    ["known", knownCovariance, (L) => L, slopes],
  ])("satisfies J Θ Jᵀ = V for %s multiplicities", (_, oracle, orderOf, jacobianRow) => {
    fc.assert(
      fc.property(models({ steps: ["1.01", "2", "25"] }), (model) => {
        const order = orderOf(model.values.length);
        const jacobian = orders(order).map((k) => jacobianRow(model, k));
        const mapped = sandwich(jacobian, oracle({ ...model, digits: 190 }).matrix);
        // Rounding twice takes an exact tie back to the tie.
        expect(round(round(mapped, 80), 40)).toEqual(
          momentCovariance({ ...model, order, digits: 40 }).matrix,
        );
      }),
      runs(20),
    );
  });

  it("keeps Mestre's digits at a higher precision, and has the variance of the trace", () => {
    fc.assert(
      fc.property(models(), (model) => {
        fc.pre(support({ ...model, digits: 1 }).separable);
        const { matrix } = mestreCovariance({ ...model, digits: 70 });
        expect(mestreCovariance({ ...model, digits: 25 }).matrix).toEqual(round(matrix, 25));
        expect(round(sandwich([model.weights], matrix), 50)).toEqual(
          momentCovariance({ ...model, order: 1 }).matrix,
        );
      }),
      runs(25),
    );
  });

  it("does not depend on the distance between clusters that lie many decades apart", () => {
    const theta = mestreCovariance({
      values: [1e-280, 1, 1e280],
      weights: [0.25, 0.5, 0.25],
      ratio: 0.5,
      digits: 25,
    });
    const nearer = mestreCovariance({
      values: [1e-35, 1, 1e35],
      weights: [0.25, 0.5, 0.25],
      ratio: 0.5,
      digits: 25,
    });
    expect(theta.matrix[1].slice(1)).toEqual(nearer.matrix[1].slice(1));
  });

  it("has a limit for Mestre's estimator as two clusters close in", () => {
    const at = (places) => {
      const ratio = `${10n ** places - 1n}/${9n * 10n ** places}`;
      return mestreCovariance({ ...touching, ratio, digits: 8, route: "residues" }).matrix;
    };
    expect(at(20n)).toEqual(at(30n));
  });

  it.each([momentCovariance, covariance, knownCovariance, mestreCovariance])(
    "doubles for real data (%#)",
    (oracle) => {
      const request = { ...figure1, order: 3 };
      const doubled = oracle({ ...request, digits: 60 }).matrix.map((row) =>
        row.map((entry) => Wide.mul(entry, 2)),
      );
      expect(oracle({ ...request, field: "real", digits: 30 }).matrix).toEqual(round(doubled, 30));
    },
  );
});

describe("bad requests", () => {
  const many = { values: Array.from({ length: 33 }, (_, i) => i + 1), weights: Array(33).fill("1/33") };

  it.each([
    [mestreCovariance, figure2, "not separable: its 3 values give a support of 1 interval"],
    [mestreCovariance, { ...figure2, route: "quadrature" }, "not separable"],
    [mestreCovariance, { ...touching, ratio: "1/9" }, "not separable"],
    [mestreCovariance, { ...touching, ratio: "0.11111111111", route: "quadrature" }, "limit of 20000 nodes"],
    [mestreCovariance, { route: "exact" }, "route must be one of enclosure, residues, quadrature"],
    [covariance, { field: "quaternion" }, "field must be one of complex, real"],
    [covariance, many, "moments up to order 65; the limit is 64"],
    [momentCovariance, { order: 0 }, "order must be a positive whole number"],
    [momentCovariance, { order: 60, values: [1e-200, 1, 1e200] }, "the model spans"],
    [momentCovariance, { order: 50, digits: 500, route: "quadrature" }, "operations, and the limit is 2e+7"],
    [mestreCovariance, { values: ["1e-4000", 1, "1e4000"] }, "bits; the limit is 20000"],
    [momentBias, { order: 65 }, "the limit is 64"],
  ])("get an error that names the cause (%#)", (oracle, change, message) => {
    const named = expect.objectContaining({
      name: InputError.name,
      message: expect.stringContaining(message),
    });
    expect(() => oracle({ ...figure1, ...change })).toThrow(named);
  });
});
