/** A model in doubles, scaled so that the point of interest has a modulus near 1. */
interface RoughModel {
  values: number[];
  /** c·c_i */
  shares: number[];
}

/**
 * A guess at the w above the real axis with z(w) = x + iy, which follows the root down from far above the point.
 * Nothing rests on it: it may be wrong or NaN, and is accepted only after an exact test.
 */
export function roughPreimage({ values, shares }: RoughModel, x: number, y: number): [number, number] {
  const top = 4 * values.reduce((total, value, i) => total + value * (1 + shares[i]), 1);
  let [u, v] = [x, y + top];
  for (let height = top; height > 1e-20 && height < Infinity; height /= 3) {
    for (let round = 0; round < 2; round++) {
      // With q_i = ρ_i/(w − ρ_i): z = w(1 + Σ c c_i q_i) and z′ = 1 − Σ c c_i q_i².
      let [factorRe, factorIm, slopeRe, slopeIm] = [1, 0, 1, 0];
      for (let i = 0; i < values.length; i++) {
        const size = values[i] / ((u - values[i]) ** 2 + v * v);
        const re = size * (u - values[i]);
        const im = -size * v;
        factorRe += shares[i] * re;
        factorIm += shares[i] * im;
        slopeRe -= shares[i] * (re * re - im * im);
        slopeIm -= shares[i] * 2 * re * im;
      }
      const missRe = u * factorRe - v * factorIm - x;
      const missIm = u * factorIm + v * factorRe - y - height;
      const norm = slopeRe * slopeRe + slopeIm * slopeIm;
      u -= (missRe * slopeRe + missIm * slopeIm) / norm;
      v -= (missIm * slopeRe - missRe * slopeIm) / norm;
    }
  }
  return [u, v];
}
