import type { AnswerField } from "../../ops/shapes.js";
import { type Accuracy, fitsRange, RESOLUTION, sharpened, toleranceFor } from "./accuracy.js";

/** One number of the right answer, and how near a candidate must come to it. */
export interface Target {
  /** The oracle's decimal. */
  readonly exact: string;
  readonly value: number;
  /** It grows by this power of the scale of the eigenvalues. */
  readonly degree: number;
  /** What errors are relative to: |value|, or the natural size of an entry that may vanish. */
  readonly magnitude: number;
  /** Rounding bound over ε, relative to `magnitude`. At least 1. */
  readonly condition: number;
  /** The error that rounding explains, relative to `magnitude`. */
  readonly tolerance: number;
  /** A stated accuracy a allows a further error of a times this, relative to `magnitude`. */
  readonly allowance: number;
}

/** The answer's fields, each as a flat list; matrices and intervals run row by row. */
export type Targets = Partial<Record<AnswerField, Target[]>>;

export interface Root {
  readonly re: number;
  readonly im: number;
}

/**
 * Which answers to a request are right. `leeway` is the stated accuracy from which on there is no verdict: an error
 * of that size could change the answer's status or length, or leave most entries without a digit.
 */
export type Expectation =
  | { kind: "solution"; targets: Targets; refusalAllowed: boolean; leeway: number }
  | { kind: "refusal"; reason: string; roots?: readonly Root[]; leeway: number }
  /** Γ is exactly singular, so rounding may land on either side: a refusal, or a solution for nearby moments. */
  | { kind: "border"; given: BoundedMoments }
  | { kind: "undecidable" };

/** An expectation on which a verdict is possible. */
export type Decidable = Exclude<Expectation, { kind: "undecidable" }>;

export const undecidable: Expectation = { kind: "undecidable" };

/** Bounds are worked out with the eigenvalues divided by `unit`, where nothing overflows. */
export interface Frame {
  readonly unit: number;
  readonly accuracy: Accuracy;
}

/** Moments from order 0 up, in a frame's units, with what rounding may cost each of them over ε. */
export interface BoundedMoments {
  readonly frame: Frame;
  readonly moments: number[];
  readonly bounds: number[];
}

/** A frame whose unit is the power of two next above `size`. */
export function frameOf(size: number, accuracy: Accuracy): Frame {
  return { unit: size > 0 ? 2 ** Math.ceil(Math.log2(size)) : 1, accuracy };
}

const isFarFromLimits = (value: number) => Math.abs(value) > 1e-290 && Math.abs(value) < 1e290;

/** A decimal of the given degree, in the frame's units. It need not fit a double before the division. */
export function inUnits(exact: string, degree: number, { unit }: Frame): number {
  const [value, power] = [Number(exact), unit ** degree];
  if (isFarFromLimits(value) && isFarFromLimits(power)) return value / power;
  const [mantissa, exponent = "0"] = exact.split("e");
  if (Number(mantissa) === 0) return 0;
  return Number(mantissa) * 10 ** (Number(exponent) - degree * Math.log10(unit));
}

interface TargetOptions {
  readonly degree: number;
  /** The rounding bound over ε, in the frame's units. */
  readonly bound: number;
  /** The magnitude in the frame's units, where it is not |value|. */
  readonly size?: number;
  /** What a stated accuracy is relative to, in the frame's units, where that is more than the magnitude. */
  readonly reference?: number;
}

export function targetOf(
  exact: string,
  frame: Frame,
  { degree, bound, size, reference = 0 }: TargetOptions,
): Target {
  const scaled = size ?? (Math.abs(inUnits(exact, degree, frame)) || bound || 1);
  const condition = Math.max(1, sharpened(bound, scaled, frame.accuracy) / scaled);
  const magnitude = scaled * frame.unit ** degree;
  // The terms that make up the entry are as large as its bound.
  const tolerance = fitsRange(condition * magnitude, frame.accuracy)
    ? toleranceFor(condition, frame.accuracy)
    : Number.POSITIVE_INFINITY;
  const allowance = Math.max(1, reference / scaled);
  return { exact, value: Number(exact), degree, magnitude, condition, tolerance, allowance };
}

/** The error allowed in a target's own units: by rounding, and by a stated accuracy. */
export function absoluteTolerance(target: Target, stated = 0): number {
  return (target.tolerance + stated * target.allowance) * target.magnitude;
}

/** Expects these numbers, provided that most of them can be held to at least one digit. */
export function solution(targets: Targets, { refusalAllowed = false, leeway = 1 } = {}): Expectation {
  const all = Object.values(targets).flat();
  const usable = all.every((target) => Number.isFinite(absoluteTolerance(target, 1)) && target.magnitude > 0);
  const rooms = all.map(({ tolerance, allowance }) => (RESOLUTION - tolerance) / allowance);
  const roomOfMost = rooms.sort((a, b) => b - a)[all.length >> 1];
  if (!usable || !(roomOfMost > 0)) return undecidable;
  return { kind: "solution", targets, refusalAllowed, leeway: Math.min(leeway, roomOfMost) };
}
