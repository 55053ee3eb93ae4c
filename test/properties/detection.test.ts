// The short form of `npm run detection`: every fault and every sound implementation, on one seed.
import { describe, expect, test } from "vitest";
import { verify } from "../../dist/properties/index.js";
import { faults, soundImplementations } from "../implementations/catalogue.js";
import { mestreByBisection } from "../implementations/faulty/mestre.js";
import {
  fromInversion,
  fromMoments,
  gamma,
  paperInversion,
  scaledByMean,
} from "../implementations/faulty/steps.js";
import { tryFault, trySound } from "../implementations/trials.js";
import { findPython } from "../programs.js";
import { seed } from "../seed.js";

const python = findPython("numpy, scipy");

test.each(faults)("catches and diagnoses: $name", async (fault) => {
  for (const trial of await tryFault(fault, seed))
    expect(trial).toMatchObject({ caught: true, diagnosed: true });
});

test.each([
  ["moments", fromMoments(gamma)],
  ["inversion", fromInversion(paperInversion)],
  ["scaled inversion", fromInversion(scaledByMean(paperInversion))],
  ["bisection", { mestre: (fields) => mestreByBisection(fields, 70) }],
])("the faults' %s passes when nothing spoils it", async (_, implementation) => {
  expect(await verify(implementation, { seed })).toMatchObject({ verdict: "pass" });
});

describe.skipIf(!python)("with NumPy and SciPy", () => {
  test.each(soundImplementations)("no false alarm on: $name", async (implementation) => {
    const trials = await trySound(implementation, seed, python);
    expect(trials.filter(({ passed }) => !passed)).toEqual([]);
    expect(trials.length).toBeGreaterThan(0);
  });

  test("float32 fails as float64, and is told so", async () => {
    const single = soundImplementations.find(({ precision }) => precision === "float32");
    const trials = await trySound(
      { ...single, precision: "float64", ops: ["moments", "invert", "mestre"] },
      seed,
      python,
    );
    expect(trials.map(({ mistake }) => mistake)).toEqual(new Array(3).fill("single-precision"));
  });
});
