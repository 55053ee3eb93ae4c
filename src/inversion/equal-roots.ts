import { type Complex, divide, multiply } from "../arithmetic/complex.js";
import { doubleDouble } from "../arithmetic/double-double.js";
import { timesPowerOfTwo } from "../arithmetic/float64.js";
import { readSpectrum } from "../input/spectrum.js";
import { estimatedMoments } from "../moments/enclosed-moments.js";
import { type EstimateEqualOptions, estimateEqual } from "./estimate-equal.js";
import { newtonGirard } from "./newton-girard.js";

const MOST_SWEEPS = 500;

/**
 * All L Newton–Girard roots, complex ones included, sorted by real part. Figures 3 and 4 of the paper are
 * drawn from these. They are not estimates, and the complex ones come with no error bound.
 */
export function equalRoots(options: EstimateEqualOptions): Complex[] {
  const result = estimateEqual(options);
  const real = result.case === "inadmissible" ? result.realSolution : result;
  if (real && "values" in real) return real.values.map((re) => ({ re, im: 0 }));
  const moments = estimatedMoments(readSpectrum(options), options.distinct)(doubleDouble);
  const { polynomial, unit } = newtonGirard(moments, doubleDouble);
  const monic = polynomial.map((term) => term.toNumber() / polynomial[0].toNumber());
  const unscale = (x: number) => timesPowerOfTwo(x / unit.divisor.toNumber(), unit.exponent);
  return complexRoots(monic)
    .map(({ re, im }) => ({ re: unscale(re), im: unscale(im) }))
    .sort((a, b) => a.re - b.re);
}

/** Weierstrass's simultaneous iteration, from a circle as large as the roots. */
function complexRoots(monic: number[]): Complex[] {
  const degree = monic.length - 1;
  const radius = Math.max(...monic.slice(1).map((term, k) => Math.abs(term) ** (1 / (k + 1))));
  const roots = Array.from({ length: degree }, (_, i) => {
    const angle = (2 * Math.PI * i + 1) / degree;
    return { re: radius * Math.cos(angle), im: radius * Math.sin(angle) };
  });
  for (let sweep = 0, motion = radius; sweep < MOST_SWEEPS && motion > 1e-13 * radius; sweep++) {
    motion = 0;
    for (const root of roots) {
      let change = { re: 0, im: 0 };
      for (const term of monic) {
        change = multiply(change, root);
        change.re += term;
      }
      for (const other of roots) {
        if (other !== root) change = divide(change, { re: root.re - other.re, im: root.im - other.im });
      }
      root.re -= change.re;
      root.im -= change.im;
      motion = Math.max(motion, Math.hypot(change.re, change.im));
    }
  }
  return roots;
}
