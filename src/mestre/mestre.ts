import { binaryExponent, sumError, timesPowerOfTwo } from "../arithmetic/float64.js";
import { type Numbers, outOfRange } from "../input/numbers.js";
import { readMultiplicities, readSpectrum, type SpectrumOptions } from "../input/spectrum.js";
import { SecularEquation } from "./secular-equation.js";

export interface MestreOptions extends SpectrumOptions {
  /** N₁…N_L, from the smallest population eigenvalue to the largest. They sum to N. */
  multiplicities: Numbers;
}

export interface MestreResult {
  status: "ok";
  /** One for each multiplicity. A block that holds only zero eigenvalues gives 0. */
  values: number[];
}

/** The largest eigenvalue is scaled to 2^this: gaps stay far from the subnormals, and sums from overflow. */
const TOP_EXPONENT = 960;
/** Below this, a λ − μ would lose digits to underflow. */
const SMALLEST_OFFSET = 1e-307;

/**
 * Mestre's estimator ρ̃_k = (M/N_k) Σ (λ_m − μ_m) over the k-th block of the ordered eigenvalues, where the μ
 * are the zeros of the companion Stieltjes transform. It is consistent only if the model is separable.
 */
export function mestre(options: MestreOptions): MestreResult {
  const { eigenvalues, samples, largest, rank } = readSpectrum(options);
  const multiplicities = readMultiplicities(options.multiplicities, eigenvalues.length);
  const shift = Math.max(0, TOP_EXPONENT - binaryExponent(largest));
  const { poles, counts } = companionPoles(eigenvalues, samples - rank, shift);
  const { offsets } = new SecularEquation(poles, counts);
  // With M non-zero eigenvalues there is no pole at 0, and the lowest μ is 0 by convention.
  // The zero below a pole belongs to the first of its tied eigenvalues. For the others μ = λ.
  let pole = poles[0] === 0 ? 1 : 0;
  let position = eigenvalues.length - rank;
  let end = 0;
  const values = multiplicities.map((multiplicity) => {
    let sum = 0;
    let lost = 0;
    for (end += multiplicity; position < end; position += counts[pole++]) {
      if (!(offsets[pole] > SMALLEST_OFFSET))
        throw outOfRange("the ratio of the largest eigenvalue to a gap");
      lost += sumError(sum, offsets[pole], sum + offsets[pole]);
      sum += offsets[pole];
    }
    const value = timesPowerOfTwo((sum + lost) * (samples / multiplicity), -shift);
    if (!Number.isFinite(value) || (value === 0 && sum > 0)) throw outOfRange("the estimate");
    return value;
  });
  return { status: "ok", values };
}

/** The distinct poles of M·m̂(z) = Σ 1/(λ − z), ascending and times 2^shift, with 0 counted `zeros` times. */
function companionPoles(eigenvalues: Numbers, zeros: number, shift: number) {
  const sorted = isAscending(eigenvalues) ? eigenvalues : new Float64Array(eigenvalues).sort();
  const poles = zeros > 0 ? [0] : [];
  const counts = zeros > 0 ? [zeros] : [];
  for (let i = 0; i < sorted.length; i++) {
    if (sorted[i] === 0) continue;
    if (i > 0 && sorted[i] === sorted[i - 1]) counts[counts.length - 1]++;
    else {
      poles.push(timesPowerOfTwo(sorted[i], shift));
      counts.push(1);
    }
  }
  return { poles, counts };
}

function isAscending(list: Numbers): boolean {
  for (let i = 1; i < list.length; i++) if (list[i] < list[i - 1]) return false;
  return true;
}
