import type { Model } from "../../generating/models.js";
import type { Accuracy } from "../../judging/tolerance/accuracy.js";
import { largest } from "../../judging/tolerance/arrays.js";
import { type Frame, frameOf, type Root } from "../../judging/tolerance/expectation.js";

/** The Marčenko–Pastur equation in w = −1/m, in plain float64: enough for bounds and generators. */

/** The model with its values divided by a power of two near the largest. */
export function inFrame(
  { values, weights, ratio }: Model,
  accuracy: Accuracy,
): { model: Model; frame: Frame } {
  const frame = frameOf(largest(values), accuracy);
  return { model: { values: values.map((value) => value / frame.unit), weights, ratio }, frame };
}

/** Whether Π ρ_i², the constant term of an expanded z′, stays in range. Only `strict` asks for a scaled program. */
export function expandsInRange({ values }: Model, { decades, strict }: Accuracy): boolean {
  return strict || values.reduce((total, value) => total - 2 * Math.min(0, Math.log10(value)), 0) <= decades;
}

/** c Σ c_i term(ρ_i). */
export function overValues({ values, weights, ratio }: Model, term: (value: number) => number): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += weights[i] * term(values[i]);
  return ratio * total;
}

/** c Σ c_i ρ_i²/(w − ρ_i)², which is 1 − z′(w), for a real w. */
export function crowding(model: Model, w: number): number {
  return overValues(model, (value) => value ** 2 / (w - value) ** 2);
}

/** z″(w) for a real w. */
export function curvature(model: Model, w: number): number {
  return 2 * overValues(model, (value) => value ** 2 / ((w - value) ** 2 * (w - value)));
}

/** √(c γ₂): no point of the support's preimage is farther than this from a value. */
export function reach(model: Model): number {
  return Math.sqrt(overValues(model, (value) => value ** 2));
}

function bisect(isBelow: (point: number) => boolean, low: number, high: number): number {
  let [left, right] = [low, high];
  for (let step = 0; step < 60; step++) {
    const middle = (left + right) / 2;
    if (isBelow(middle)) left = middle;
    else right = middle;
  }
  return (left + right) / 2;
}

/** Where the crowding is least between each two neighbouring values. The support has a gap if it is below 1. */
export function saddles(model: Model): number[] {
  const { values } = model;
  return values.slice(1).map((value, i) => bisect((w) => curvature(model, w) > 0, values[i], value));
}

/** The least crowding in each gap between values at c = 1. It grows in proportion to c. */
export function bottlenecks({ values, weights }: Pick<Model, "values" | "weights">): number[] {
  const model = { values: values.map((value) => value / largest(values)), weights, ratio: 1 };
  return saddles(model).map((w) => crowding(model, w));
}

/**
 * The Im w ≥ 0 at which φ = c Σ c_i ρ_i²/|w − ρ_i|² has fallen to 1. As 1/φ is concave in (Im w)², Newton's method rises
 * to it from where the largest term alone is 1.
 */
function heightAt({ values, weights, ratio }: Model, re: number): number {
  let square = 0;
  for (let i = 0; i < values.length; i++)
    square = Math.max(square, ratio * weights[i] * values[i] ** 2 - (re - values[i]) ** 2);
  for (;;) {
    let [phi, descent] = [0, 0];
    for (let i = 0; i < values.length; i++) {
      const distance = (re - values[i]) ** 2 + square;
      const term = (ratio * weights[i] * values[i] ** 2) / distance;
      phi += term;
      descent += term / distance;
    }
    const next = square + (phi * (phi - 1)) / descent;
    if (!(next > square)) return Math.sqrt(square);
    square = next;
  }
}

/** The w with z(w) = x > 0, on the curve of those heights. Along it z grows with Re w. */
export function preimage(model: Model, x: number): Root {
  const z = (re: number, im: number) =>
    re + overValues(model, (value) => value + (value ** 2 * (re - value)) / ((re - value) ** 2 + im ** 2));
  const span = x + 2 * reach(model) + largest(model.values) + overValues(model, (value) => value);
  const re = bisect((point) => z(point, heightAt(model, point)) < x, -span, span);
  return { re, im: heightAt(model, re) };
}

/** z(w) for a real w. */
export function image(model: Model, w: number): number {
  return w * (1 + overValues(model, (value) => value / (w - value)));
}

/** The real solutions of z(w) = x other than its `preimage`, ascending: one between each two values, and one more outside the support. */
export function otherPreimages(model: Model, x: number, { re, im }: Root): number[] {
  const { values } = model;
  const between = values.slice(1).map((value, i) => bisect((w) => image(model, w) > x, values[i], value));
  // All L + 1 multiply to x Π ρ_i.
  const last = between.reduce((rest, w, i) => (rest * values[i + 1]) / w, (x * values[0]) / re);
  return im > 0 ? between : [...between, last].sort((a, b) => a - b);
}

/** |z′(w)|. */
export function slope(model: Model, { re, im }: Root): number {
  const over = (part: (offset: number) => number) =>
    overValues(model, (value) => (value ** 2 * part(re - value)) / ((re - value) ** 2 + im ** 2) ** 2);
  return Math.hypot(1 - over((offset) => offset ** 2 - im ** 2), 2 * im * over((offset) => offset));
}

/** Π (|w| + ρ_i)/|w − ρ_i|: how much is lost at w by clearing denominators and expanding the polynomial. */
export function expansionLoss({ values }: Pick<Model, "values">, { re, im }: Root): number {
  return values.reduce(
    (loss, value) => (loss * (Math.hypot(re, im) + value)) / Math.hypot(re - value, im),
    1,
  );
}
