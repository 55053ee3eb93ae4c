import fc from "fast-check";
import { expect, test } from "vitest";
import { absolute } from "../../../oracles/arithmetic/integer.js";
import { provedRadius, provesNoSolution } from "../../../oracles/inversion/known/certificate.js";
import { converge } from "../../../oracles/inversion/known/power-sums.js";
import { isRefuted } from "../requests.js";

const UNIT = 1n << 24n;

/** Single atoms at distinct whole multiples of UNIT, each with an error of up to 2^bits units. */
const trials = fc
  .tuple(
    fc.uniqueArray(fc.tuple(fc.bigInt(-9n, 9n), fc.bigInt(1n, 9n), fc.bigInt(-UNIT, UNIT)), {
      selector: ([value]) => value,
      minLength: 2,
      maxLength: 5,
    }),
    fc.bigInt(0n, 20n),
  )
  .map(([entries, bits]) => {
    const sorted = entries.toSorted(([a], [b]) => Number(a - b));
    const truth = sorted.map(([value, mass]) => ({ at: value * UNIT, mass, size: 1 }));
    const goals = truth.map((_, k) =>
      truth.reduce((sum, { at, mass }) => sum + mass * at ** BigInt(k + 1), 0n),
    );
    return {
      truth,
      goals,
      near: truth.map((atom, i) => ({ ...atom, at: atom.at + (sorted[i][2] >> bits) })),
    };
  });

test("a proved radius reaches the solution, and a quarter of it need not", () => {
  const outcomes = new Set();
  const reaches = (divisor) =>
    fc.property(trials, ({ truth, goals, near }) => {
      const radius = provedRadius(goals, near);
      outcomes.add(radius === undefined);
      return (
        radius === undefined || near.every(({ at }, i) => absolute(at - truth[i].at) <= radius / divisor)
      );
    });
  fc.assert(reaches(1n), { numRuns: 1000 });
  expect(outcomes.size).toBe(2);
  expect(isRefuted(reaches(4n))).toBe(true);
});

test("no radius is proved where the equations have no solution", () => {
  // x + y = 0 and x² + y² = −2
  const property = fc.property(fc.bigInt(-UNIT, 0n), fc.bigInt(1n, UNIT), (x, y) => {
    const atoms = [x, y].map((at) => ({ at, mass: 1n, size: 1 }));
    return provedRadius([0n, -2n], atoms) === undefined;
  });
  fc.assert(property, { numRuns: 500 });
});

test("no way of tying the atoms proves that solvable equations have no solution", () => {
  const isNeverRuledOut = (alter) =>
    fc.property(trials, fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }), ({ truth, goals }, ties) => {
      const tied = [];
      for (const [i, atom] of truth.entries()) {
        if (i === 0 || !ties[i]) tied.push({ ...atom });
        else Object.assign(tied.at(-1), { mass: tied.at(-1).mass + atom.mass, size: tied.at(-1).size + 1 });
      }
      const vertex = tied.length < truth.length && converge(goals, tied);
      const radius = vertex && provedRadius(goals, vertex);
      return !radius || !provesNoSolution(alter(goals), vertex, radius);
    });
  fc.assert(
    isNeverRuledOut((goals) => goals),
    { numRuns: 1000 },
  );
  expect(isRefuted(isNeverRuledOut((goals) => goals.with(1, -goals[1])))).toBe(true);
});
