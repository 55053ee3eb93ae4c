import type { Complex } from "../arithmetic/complex.js";
import type { Sample } from "./sample.js";

/** What the sample says at one point z above the real axis. */
export interface Probe {
  readonly z: Complex;
  /** w = −1/m̂(z). */
  readonly w: Complex;
  /** Σ λ/(z − λ), which equals M(z/w − 1). */
  readonly observed: Complex;
  /** Im w/|w|. A residual times this is of the order of the number of misplaced eigenvalues. */
  readonly scale: number;
}

/** A population, by its values ρ_i and its multiplicities N_i, which need not be whole. */
export interface Population {
  readonly values: readonly number[];
  readonly counts: readonly number[];
}

/** Both sums are taken directly: to derive one from the other would cancel when c is tiny or huge. */
export function probeAt({ eigenvalues, samples }: Sample, z: Complex): Probe {
  let [plain, first, plainRe, firstRe] = [0, 0, 0, 0];
  for (let k = 0; k < eigenvalues.length; k++) {
    const distance = z.re - eigenvalues[k];
    const inverse = 1 / (distance * distance + z.im * z.im);
    plain += inverse;
    plainRe += distance * inverse;
    first += eigenvalues[k] * inverse;
    firstRe += eigenvalues[k] * distance * inverse;
  }
  // M/w = Σ 1/(z − λ) over the companion matrix's M eigenvalues, whose zeros add (M − rank)/z.
  const zeros = (samples - eigenvalues.length) / (z.re * z.re + z.im * z.im);
  const re = (plainRe + zeros * z.re) / samples;
  const im = ((plain + zeros) * z.im) / samples;
  const size = re * re + im * im;
  return {
    z,
    w: { re: re / size, im: im / size },
    observed: { re: firstRe, im: -z.im * first },
    scale: im / Math.sqrt(size),
  };
}

/** u = ρ/(w − ρ): what one population eigenvalue adds to Σ λ/(z − λ). */
export function response(w: Complex, value: number): Complex {
  const distance = w.re - value;
  const factor = value / (distance * distance + w.im * w.im);
  return { re: factor * distance, im: -factor * w.im };
}

/** v = u(1 + u), which is both ρ ∂u/∂ρ and −w ∂u/∂w. */
export function slope({ re, im }: Complex): Complex {
  return { re: re * (1 + re) - im * im, im: im * (1 + 2 * re) };
}

/** One complex number a probe as a real vector, scaled: real part, imaginary part, real part, and so on. */
export function stack(probes: readonly Probe[], entry: (probe: Probe, index: number) => Complex): number[] {
  const vector = [];
  for (let j = 0; j < probes.length; j++) {
    const { re, im } = entry(probes[j], j);
    vector.push(probes[j].scale * re, probes[j].scale * im);
  }
  return vector;
}
