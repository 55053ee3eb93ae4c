import { decadeOf } from "../generating/scales.js";
import { largest } from "../judging/tolerance/arrays.js";
import type { Expectation, Root } from "../judging/tolerance/expectation.js";
import { gapAt, modulus } from "../ops/inversion/roots.js";
import { bottlenecks } from "../ops/limiting-law/float-law.js";
import type { Request } from "../ops/shapes.js";
import { type Features, hasFeature } from "./table.js";
import { wholeFormOf } from "./whole.js";

/** L, or 0 for an op without one. */
export function distinctOf(request: Request): number {
  if ("distinct" in request) return request.distinct;
  if ("values" in request) return request.values.length;
  if ("multiplicities" in request) return request.multiplicities.length;
  return request.op === "invert" ? request.moments.length / 2 : 0;
}

/** Of an ascending list that ends in a positive number. */
export function extentOf(list: readonly number[]) {
  const first = list.findIndex((value) => value > 0);
  const scale = list[list.length - 1];
  let [gap, ties] = [1, 0];
  for (let j = first + 1; j < list.length; j++) {
    if (list[j] === list[j - 1]) ties = 1;
    else gap = Math.min(gap, (list[j] - list[j - 1]) / list[j]);
  }
  return { scale, spread: scale / list[first], gap, ties };
}

export function extentOfRoots(roots: readonly Root[]): Features {
  const sizes = roots.map(modulus).filter((size) => size > 0);
  const gaps = roots.map((root, i) => gapAt(roots, i) / modulus(root));
  return {
    scale: largest(sizes),
    spread: Math.max(1, largest(sizes) / Math.min(...sizes)),
    gap: Math.min(1, ...gaps),
  };
}

function ofRequest(request: Request): Features {
  const sizes = {
    ...(request.op !== "moments" && { L: distinctOf(request) }),
    ...("order" in request && { order: request.order }),
  };
  if (request.op === "invert") return sizes;
  if ("values" in request) {
    const { ties: _, ...extent } = extentOf(request.values);
    const separable = bottlenecks(request).every((least) => least * request.ratio < 1);
    const whole = wholeFormOf(request) !== undefined;
    return {
      ...sizes,
      c: request.ratio,
      ...extent,
      weight: Math.min(...request.weights),
      separable: +separable,
      whole: +whole,
    };
  }
  const [N, M] = [request.eigenvalues.length, request.samples];
  const weight = "multiplicities" in request && { weight: Math.min(...request.multiplicities) / N };
  return {
    ...sizes,
    c: N / M,
    N,
    M,
    ...extentOf(request.eigenvalues),
    ...weight,
    zeros: +(request.eigenvalues[0] === 0),
  };
}

/** A singular Γ has no L roots, so it has a scale but no spread, gap or weight. */
function ofSolution(request: Request, expectation: Expectation): Features {
  if (expectation.kind === "undecidable" || !hasFeature(request.op, "admissible")) return {};
  const { values = [], weights = [] } = expectation.kind === "solution" ? expectation.targets : {};
  const admissible = +(values.length > 0 && [...values, ...weights].every(({ value }) => value > 0));
  if (request.op !== "invert") return { admissible };
  if (expectation.kind === "border") return { admissible, scale: 10 ** decadeOf(request) };
  if (expectation.kind === "refusal") return { admissible, ...extentOfRoots(expectation.roots ?? []) };
  const weight = Math.min(...weights.map(({ value }) => Math.abs(value)));
  return { admissible, weight, ...extentOfRoots(values.map(({ value }) => ({ re: value, im: 0 }))) };
}

/** The features of a well-formed request. Those of its solution need the oracle's expectation. */
export function featuresOf(request: Request, expectation?: Expectation): Features {
  return { ...ofRequest(request), ...(expectation && ofSolution(request, expectation)) };
}
