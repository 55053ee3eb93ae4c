/**
 * The largest entry of |J⁻¹|·γ/|θ| for θ = (c, ρ), give or take a small factor. The rows of J⁻¹ are the
 * Hermite polynomials (1 − 2ℓ_i′(ρ_i)(x − ρ_i))ℓ_i² and (x − ρ_i)ℓ_i²/c_i, where ℓ_i are Lagrange's.
 */
export function inversionCondition(values: number[], weights: number[]): number {
  let worst = 1;
  for (let i = 0; i < values.length; i++) {
    let slope = 0;
    for (let m = 0; m < values.length; m++) if (m !== i) slope += 1 / (values[i] - values[m]);
    let ofWeight = 0;
    let ofValue = 0;
    for (let j = 0; j < values.length; j++) {
      const lagrange = lagrangeMajorant(values, i, j);
      const term = Math.abs(weights[j] / weights[i]) * lagrange * lagrange;
      ofWeight += term;
      ofValue += term * (1 + Math.abs(values[j] / values[i]));
    }
    worst = Math.max(worst, ofValue, ofWeight + 2 * Math.abs(slope * values[i]) * ofValue);
  }
  return capped(worst);
}

/** The same for known weights, where the rows of J⁻¹ are ∫ℓ_i/c_i. */
export function knownCondition(values: number[], weights: number[]): number {
  const rows = values.map((_, i) =>
    values.reduce(
      (sum, value, j) =>
        sum + Math.abs((weights[j] / weights[i]) * (value / values[i])) * lagrangeMajorant(values, i, j),
      0,
    ),
  );
  return capped(Math.max(...rows));
}

/** ℓ_i(ρ_j) with every term taken positive. */
function lagrangeMajorant(values: number[], i: number, j: number): number {
  let product = 1;
  for (let m = 0; m < values.length; m++) {
    if (m !== i) product *= (Math.abs(values[j]) + Math.abs(values[m])) / Math.abs(values[i] - values[m]);
  }
  return product;
}

/** A value of exactly zero has no finite relative condition; results hold finite numbers only. */
function capped(condition: number): number {
  return Number.isFinite(condition) ? condition : Number.MAX_VALUE;
}
