import { extentOf } from "../../features/measure.js";
import type { Features } from "../../features/table.js";
import { roomFor } from "../../features/validity.js";
import type { Accuracy } from "../../judging/tolerance/accuracy.js";
import type { OpName, Request } from "../../ops/shapes.js";
import { ops } from "../../ops/table.js";
import { Chance } from "../chance.js";
import { decadeOf, rescale } from "../scales.js";

/** A request, and for one too long to print, what builds it again. */
export interface Built {
  readonly request: Request;
  readonly recipe?: { op: OpName; design: Features; seed: number };
}

/** The most eigenvalues that a command line is sure to hold. */
const MOST_PRINTED = 1300;

/**
 * The request at this scale, or as near to it as is fair. Outside `strict` that is half way to the end of the range,
 * so that a program may square whatever it forms.
 */
export function atScale(
  request: Request,
  wanted: number,
  accuracy: Accuracy,
  scale = 10 ** decadeOf(request),
): Request {
  const room = roomFor(request, accuracy) / (accuracy.strict ? 1 : 2);
  const depth = "values" in request ? Math.log10(extentOf(request.values).spread) : 0;
  const [least, most] = [Math.min(0, Math.ceil(depth - room)), Math.max(1, Math.floor(room))].map((decade) =>
    Number(`1e${decade}`),
  );
  return rescale(request, Math.min(most, Math.max(least, wanted)) / scale);
}

/** A request with the features that a design gives, as nearly as they can be had. All others are ordinary. */
export function build(op: OpName, design: Features, seed: number, accuracy: Accuracy): Built {
  const { scale, ...fields }: { scale?: number } = ops[op].build(design, new Chance(seed));
  const plain = { op, ...fields } as Request;
  const request = design.scale === undefined ? plain : atScale(plain, design.scale, accuracy, scale);
  const isLong = "eigenvalues" in request && request.eigenvalues.length > MOST_PRINTED;
  return { request, ...(isLong && { recipe: { op, design, seed } }) };
}
