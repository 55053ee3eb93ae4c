import { decadeOf } from "../generating/scales.js";
import type { Accuracy } from "../judging/tolerance/accuracy.js";
import { sum } from "../judging/tolerance/arrays.js";
import type { Request } from "../ops/shapes.js";
import { opFor } from "../ops/table.js";

const isPositive = (value: number) => value > 0 && value < Number.POSITIVE_INFINITY;
const isCount = (value: number) => Number.isSafeInteger(value) && value >= 1;

function isSpectrum(eigenvalues: number[], samples: number): boolean {
  const ascends = eigenvalues.every((value, j) => value >= (j > 0 ? eigenvalues[j - 1] : 0));
  const rank = eigenvalues.length - eigenvalues.findIndex(isPositive);
  return isCount(samples) && ascends && isPositive(eigenvalues[eigenvalues.length - 1]) && rank <= samples;
}

function isModel(values: number[], weights: number[], ratio: number): boolean {
  const ascends = values.every((value, i) => value > (values[i - 1] ?? 0));
  return (
    ascends && weights.length === values.length && [...weights, ratio].every(isPositive) && sum(weights) === 1
  );
}

function isWellFormed(request: Request): boolean {
  if (request.op === "invert") return request.moments[0] === 1 && request.moments.length % 2 === 0;
  if ("order" in request && !isCount(request.order)) return false;
  if ("points" in request && !(request.points.length > 0 && request.points.every(isPositive))) return false;
  if ("values" in request) return isModel(request.values, request.weights, request.ratio);
  const dimension = request.eigenvalues.length;
  if ("distinct" in request && !(isCount(request.distinct) && request.distinct <= dimension)) return false;
  if ("multiplicities" in request) {
    if (!request.multiplicities.every(isCount) || sum(request.multiplicities) !== dimension) return false;
  }
  return isSpectrum(request.eigenvalues, request.samples);
}

/**
 * How many decades from 1 a request's largest eigenvalue may lie. No power that a textbook program forms may
 * leave the candidate's range; under `strict`, only the request and its answer must fit.
 */
export function roomFor(request: Request, accuracy: Accuracy): number {
  const { working, answer } = opFor(request).degrees(request);
  return accuracy.decades / (accuracy.strict ? answer : working);
}

/**
 * Whether `verify` may send a request: it is valid by the protocol, leaves nothing to convention (γ₀ is 1, the
 * weights sum to 1 exactly, some eigenvalue is positive), and fits the range of the candidate's arithmetic.
 */
export function isFair(request: Request, accuracy: Accuracy): boolean {
  return isWellFormed(request) && Math.abs(decadeOf(request)) <= roomFor(request, accuracy) + 0.5;
}
