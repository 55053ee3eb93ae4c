import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { density, support } from "../../../oracles/index.js";
import { findPython } from "../../programs.js";
import { figure1, models, rounded, touching, Wide } from "./models.js";

const python = findPython("mpmath");

/** The root above the axis of Theorem 1's equation, as a polynomial in m̲, by mpmath's own root finder. */
const PEER = `
import json, sys
from mpmath import mp, mpf, nstr, pi, polyroots
mp.dps = 150
def times(p, q):
    return [sum(p[i] * q[k - i] for i in range(len(p)) if 0 <= k - i < len(q)) for k in range(len(p) + len(q) - 1)]
def height(values, weights, c, x):
    top, bottom = [mpf(1), mpf(1)], [mpf(1)]  # in units of x, the highest power first
    for value, weight in zip(values, weights):
        rho = mpf(value) / x
        top = times(top, [rho, 1])
        for i, term in enumerate(bottom):
            top[i + 1] -= c * mpf(weight) * rho * term
        bottom = times(bottom, [rho, 1])
    im = max(root.imag for root in polyroots(top, maxsteps=500, extraprec=400))
    return nstr(im / (pi * c * x), 70) if im > 1e-100 else "0"
print(json.dumps([[height(r["values"], r["weights"], mpf(r["ratio"]), mpf(x)) for x in r["points"]] for r in json.load(sys.stdin)]))
`;

describe("the density oracle", () => {
  it.each(["0.25", "1", "4"])("gives Marčenko and Pastur's density at c = %s, up to the edges", (ratio) => {
    const [low, high] = [-1, 1].map((side) => Wide.sqrt(ratio).times(side).plus(1).pow(2));
    const points = [low.plus("1e-70"), low.plus("0.7"), high.minus("1e-70"), high, high.plus("1e-70")];
    const closedForm = (x) =>
      Wide.max(high.minus(x).times(x.minus(low)), 0)
        .sqrt()
        .dividedBy(Wide.acos(-1).times(2).times(ratio).times(x));
    for (const scale of ["1", "1e-280", "1e280"]) {
      const request = {
        values: [scale],
        weights: [1],
        ratio,
        points: points.map((x) => String(x.times(scale))),
      };
      expect(density({ ...request, digits: 60 })).toMatchObject({
        density: points.map((x) => rounded(closedForm(x).dividedBy(scale), 60)),
        proved: true,
      });
    }
  });

  it.skipIf(!python)("agrees with mpmath to 50 digits", () => {
    const requests = fc.sample(models(), 16).map((model) => {
      const edges = support(model).intervals.flat();
      const between = edges.slice(1).map((edge, i) => Wide.mul(edges[i], "0.7").plus(Wide.mul(edge, "0.3")));
      return { ...model, points: between.map(String) };
    });
    const peer = spawnSync(python, ["-c", PEER], { input: JSON.stringify(requests), encoding: "utf8" });
    expect(peer.stderr).toBe("");
    const expected = JSON.parse(peer.stdout).map((row) => row.map((f) => rounded(f, 50)));
    expect(requests.map((request) => density(request).density)).toEqual(expected);
    expect(expected.flat()).toContain("0");
  });

  it("vanishes like a cube root where two clusters touch", () => {
    // z(4/3) = 4/3·(1 + 1/9 − 2/9) = 32/27
    const points = [0n, 1n, 8n].map((step) => `${32n * 10n ** 90n + step}/${27n * 10n ** 90n}`);
    const [at, near, further] = density({ ...touching, ratio: "1/9", points, digits: 40 }).density;
    expect(at).toBe("0");
    expect(rounded(Wide.div(further, near), 25)).toBe("2");
  });

  it("refuses a point that is not positive", () => {
    expect(() => density({ ...figure1, points: [1, 0] })).toThrow("points[1] must be positive");
  });
});
