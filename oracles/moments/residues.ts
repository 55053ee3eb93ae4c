import { type Decimal, type DecimalContext, decimalContext, decimalSum } from "../arithmetic/decimal.js";
import type { Pole } from "./companion.js";
import { distancesToZero } from "./companion-zeros.js";
import type { Integral } from "./contour-moments.js";

/** A bound on the size of a sum's terms needs few digits. */
const Rough = decimalContext(7);

/** The integrals of `Integrate`, as sums of residues at the zeros μ̂ of m̂. */
export function integrateByResidues(
  Context: DecimalContext,
  poles: Pole[],
  samples: number,
  count: number,
): Integral[] {
  const zeros = poles.slice(1).map((_, gap) => distancesToZero(Context, poles, gap));
  // z m̂′/m̂ has residue μ̂ at each zero and −λ at each pole. Each zero pairs with the pole above it.
  const first = decimalSum(Context, [
    poles[0].position,
    ...zeros.map((distances, gap) => distances[gap + 1]),
  ]);
  const integrals = [{ value: first.negated(), magnitude: first }];

  const expansions = zeros.map((distances) => expandAtZero(Context, poles, distances, samples, count - 1));
  for (let order = 1; order < count; order++) {
    const residues = expansions.map(({ series }) => residue(Context, series, order));
    const bounds = expansions.map(({ majorant }) => residue(Rough, majorant, order));
    integrals.push({ value: decimalSum(Context, residues), magnitude: decimalSum(Rough, bounds) });
  }
  return integrals;
}

/**
 * m̂(μ̂ + t) = t·Σ series[r] t^r, where M·series[r] = Σ count/(pole − μ̂)^(r+2). The majorant has the signs that
 * make every term of a negative power positive, so its residue bounds all that cancels in the true one.
 */
function expandAtZero(
  Context: DecimalContext,
  poles: Pole[],
  distances: Decimal[],
  samples: number,
  length: number,
) {
  const inverses = distances.map((distance) => Context.div(1, distance));
  let terms = inverses.map((inverse, j) => inverse.times(poles[j].count).dividedBy(samples));
  const [series, majorant]: Decimal[][] = [[], []];
  for (let r = 0; r < length; r++) {
    terms = terms.map((term, j) => term.times(inverses[j]));
    series.push(decimalSum(Context, terms));
    const sizes = terms.map((term) => term.abs());
    majorant.push(decimalSum(Rough, sizes).times(r === 0 ? 1 : -1));
  }
  return { series, majorant };
}

/** The residue of (t·S(t))^−order at its pole of that order: [t^(order−1)] S(t)^−order. */
function residue(Context: DecimalContext, series: Decimal[], order: number): Decimal {
  const power = [Context.pow(series[0], -order)];
  for (let n = 1; n < order; n++) {
    const terms = power.map((coefficient, i) => coefficient.times(series[n - i]).times(-order * (n - i) - i));
    power.push(decimalSum(Context, terms).dividedBy(series[0].times(n)));
  }
  return power[order - 1];
}
