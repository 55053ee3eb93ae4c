import { density } from "../../src/limiting-law/density.js";
import { support } from "../../src/limiting-law/support.js";
import { drawEigenvalues } from "../../src/simulation/draw-eigenvalues.js";
import { dimensionOf, limitOf } from "../../src/simulation/sampled-model.js";
import type { PrintedSpectrum } from "./printed.js";

export type Point = readonly [x: number, y: number];

/** Figure 1 or 2: the limiting law, and one draw of the sample eigenvalues. */
export interface SpectrumFigure {
  readonly values: readonly number[];
  readonly dimension: number;
  readonly samples: number;
  readonly support: readonly (readonly number[])[];
  /** c·f, which is what the paper plots, at the paper's own points. */
  readonly curve: readonly Point[];
  /** The same curve, from edge to edge of each interval of the support. */
  readonly outline: readonly Point[];
  readonly eigenvalues: readonly number[];
  /** The largest distance between `curve` and the paper's. */
  readonly largestDifference: number;
  readonly paper: { readonly curve: readonly Point[]; readonly eigenvalues: readonly number[] };
}

const outlineSteps = 160;

/** Points that crowd towards the edges, where the density rises like a square root. */
function outlinePoints([low, high]: readonly number[]): number[] {
  const share = (step: number) => Math.sin((Math.PI * step) / (2 * outlineSteps)) ** 2;
  return Array.from({ length: outlineSteps + 1 }, (_, step) => low + (high - low) * share(step));
}

export function spectrumFigure(
  printed: PrintedSpectrum,
  stream: { seed: number; trial: number },
): SpectrumFigure {
  const { values, multiplicities, samples, points, heights } = printed;
  const model = limitOf(printed);
  const pointAt = (x: number): Point => [
    x,
    x > 0 ? model.ratio * density({ ...model, points: [x] }).density[0] : 0,
  ];
  const { intervals } = support(model);
  const curve = points.map(pointAt);
  return {
    values,
    dimension: dimensionOf(printed),
    samples,
    support: intervals,
    curve,
    outline: intervals.flatMap(outlinePoints).map(pointAt),
    eigenvalues: [...drawEigenvalues({ values, multiplicities, samples, ...stream })],
    largestDifference: Math.max(...curve.map(([, height], i) => Math.abs(height - heights[i]))),
    paper: { curve: points.map((x, i) => [x, heights[i]]), eigenvalues: printed.eigenvalues },
  };
}
