import { InputError } from "../input/input-error.js";

/** Returns `probability` if it lies in [0, 1], and throws otherwise. */
export function checkProbability(probability: number): number {
  if (probability >= 0 && probability <= 1) return probability;
  throw new InputError(`A probability must lie between 0 and 1, but this one is ${probability}.`);
}
