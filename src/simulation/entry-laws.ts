import type { Field } from "../input/model.js";
import type { RandomStream } from "./random-stream.js";

/** Real laws with mean 0, variance 1 and a finite fourth moment, which each comment gives. */
const families = {
  /** 3. */
  gaussian: (random: RandomStream) => random.normal(),
  /** ±1, and 1: the least possible. */
  rademacher: (random: RandomStream) => (random.uniform() < 0.5 ? -1 : 1),
  /** 9/5. */
  uniform: (random: RandomStream) => Math.sqrt(3) * (2 * random.uniform() - 1),
  /** Skewed and unbounded, and 9. */
  exponential: (random: RandomStream) => -Math.log(1 - random.uniform()) - 1,
};

type Family = keyof typeof families;

/** The law of an entry. A complex entry is (x + iy)/√2, with x and y independent draws from the real law. */
export type EntryLaw = `${Field}-${Family}`;

export interface EntrySampler {
  readonly field: Field;
  readonly isGaussian: boolean;
  /** Draws x or y. */
  readonly drawPart: (random: RandomStream) => number;
}

/** Each law by its name. */
export const entryLaws: ReadonlyMap<string, EntrySampler> = new Map(
  (["complex", "real"] as const).flatMap((field) =>
    Object.entries(families).map(([family, drawPart]) => [
      `${field}-${family}`,
      { field, isGaussian: family === "gaussian", drawPart },
    ]),
  ),
);
