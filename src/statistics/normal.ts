import { gammaTails, inverseGammaTail } from "./gamma-function.js";
import { checkProbability } from "./probability.js";

/** P(Z > z) for a standard normal Z. The distribution function is `normalTail(-z)`. */
export function normalTail(z: number): number {
  const half = gammaTails(0.5, (z * z) / 2).upper / 2;
  return z < 0 ? 1 - half : half;
}

/** The z with P(Z ≤ z) = `probability`. For a tiny upper tail p, use `-normalQuantile(p)`. */
export function normalQuantile(probability: number): number {
  const smallerTail = Math.min(checkProbability(probability), 1 - probability);
  const size = Math.sqrt(2 * inverseGammaTail(0.5, "upper", 2 * smallerTail));
  return probability < 0.5 ? -size : size;
}
