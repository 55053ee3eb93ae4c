// The short form of `npm run detection`: every fault and every sound implementation on one seed.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { program, verify } from "../../properties/index.js";
import { covariance } from "../../src/index.js";
import { isThorough, some } from "../effort.js";
import { passingBias } from "../implementations/bias.js";
import { faults, soundImplementations } from "../implementations/catalogue.js";
import { mestreByBisection } from "../implementations/faulty/mestre.js";
import {
  fromInversion,
  fromMoments,
  gamma,
  paperInversion,
  scaledByMean,
} from "../implementations/faulty/steps.js";
import { trySound } from "../implementations/sound-trials.js";
import { hasWrongFormula, isCaught, tryFault } from "../implementations/trials.js";
import { findPython } from "../programs.js";
import { seed } from "../seed.js";

const python = findPython("numpy, scipy");

test.each(faults)("catches: $name", async (fault) => {
  for (const op of some(fault.ops)) expect([op, await isCaught(fault, op, seed)]).toEqual([op, true]);
});

// What is said of a fault costs far more than its verdict. So this takes the first op of those with something exact to say.
const named = faults.filter(({ diagnosis }) => diagnosis?.mistake);
const placed = faults.filter(({ isRightFormula, region, cause }) => isRightFormula || region || cause);

test.each(some([...named, ...placed]))("describes: $name", async (fault) => {
  const [trial] = await tryFault(
    { ...fault, ops: fault.ops.slice(0, 1) },
    seed,
    named.includes(fault) && { profile: "quick" },
  );
  expect(trial).toMatchObject({ caught: true, misdescribed: [], misnamed: false });
});

test.each(some(faults.filter(hasWrongFormula)))(
  "an accuracy of 1e-4 does not excuse: $name",
  async (fault) => {
    expect(await isCaught(fault, fault.ops[0], seed, 1e-4)).toBe(true);
  },
);

test.each([
  ["moments", fromMoments(gamma)],
  ["inversion", fromInversion(paperInversion)],
  ["scaled inversion", fromInversion(scaledByMean(paperInversion))],
  ["bisection", { mestre: (fields) => mestreByBisection(fields, { steps: 70 }) }],
])("the faults' %s passes when nothing spoils it", async (_, implementation) => {
  expect(await verify(implementation, { seed, profile: "quick", oracle: "exact" })).toMatchObject({
    verdict: "pass",
  });
});

test.each([
  ["invert", 7],
  ["estimate", 6],
  ["estimateEqual", 12],
  ["estimateKnown", 12],
  ["mestre", 12],
  ["covariance", 6],
  ["support", 12],
])("%s has numbers checked at every L up to %i", async (op, most) => {
  const bias = await passingBias(op, { seed });
  expect(Array.from({ length: most }, (_, k) => k + 1).filter((L) => !(bias.get(L) < 0.1))).toEqual([]);
});

test("Θ at L = 4 passes with half the bias that its tolerances allow, and fails with twice that", async () => {
  const limit = (await passingBias("covariance", { seed })).get(4);
  const isNoticed = (bias) => {
    const biased = (fields) => {
      const factor = fields.values.length === 4 ? 1 + bias : 1;
      return { matrix: covariance(fields).matrix.map((row) => row.map((entry) => factor * entry)) };
    };
    return isCaught({ make: () => ({ covariance: biased }) }, "covariance", seed);
  };
  expect(limit).toBeLessThan(1e-5);
  expect([await isNoticed(limit / 2), await isNoticed(2 * limit)]).toEqual([false, true]);
});

describe.skipIf(!python)("with NumPy and SciPy", () => {
  test.each(some(soundImplementations.toReversed()))("no false alarm on: $name", async (implementation) => {
    const profile = isThorough ? "standard" : "quick";
    const trials = await trySound(implementation, python, { seed, profile });
    expect(trials.filter(({ passed }) => !passed)).toEqual([]);
    expect(trials.length).toBeGreaterThan(0);
  });

  // Each was once blamed on the implementation that it names, for what only rounding does to a sound method.
  test.each(JSON.parse(readFileSync(new URL("../data/false-alarms.json", import.meta.url), "utf8")))(
    "no verdict against $name where $reason",
    async ({ name, request }) => {
      const { script, precision } = soundImplementations.find((each) => each.name === name);
      const options = { precision, oracle: "exact", replay: JSON.stringify(request) };
      const [judged] = (await verify(program([python, ...script]), options)).ops;
      expect(judged).toMatchObject({ decided: 0, undecidable: 1 });
    },
  );

  test("float32 fails as float64, and is told so", async () => {
    const single = soundImplementations.find(({ precision }) => precision === "float32");
    const trials = await trySound(
      { ...single, precision: "float64", ops: ["moments", "invert", "mestre"] },
      python,
      { seed, profile: "quick" },
    );
    expect(trials.map(({ mistake }) => mistake)).toEqual(new Array(3).fill("single-precision"));
  });
});
