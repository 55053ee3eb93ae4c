import fc from "fast-check";
import { sum } from "../../properties/judging/tolerance/arrays.js";
import { drawEigenvalues } from "../../src/index.js";

const uniform = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((n) => low + ((high - low) * n) / 2 ** 30);
export const powerOfTen = (low: number, high: number) => uniform(low, high).map((power) => 10 ** power);
export const scaleUpTo = (digits: number) => fc.oneof(fc.constant(1), powerOfTen(-digits, digits));
const listOf = <T>(entry: fc.Arbitrary<T>, minLength: number, maxLength = minLength) =>
  fc.array(entry, { minLength, maxLength, size: "max" });
const ascending = (list: ArrayLike<number>) => Array.from(list).sort((a, b) => a - b);

/** `size` ascending values from 1 up: moderate, close together, far apart, or a mix of these. */
function valuesOf(size: number) {
  const gaps = [powerOfTen(-0.5, 0.7), powerOfTen(-6, -1), powerOfTen(1, 5)];
  return fc.oneof(...[...gaps, fc.oneof(...gaps)].map((gap) => listOf(gap, size - 1))).map((steps) => {
    const values = [1];
    for (const step of steps) values.push(values[values.length - 1] * (1 + step));
    return values;
  });
}

function weightsOf(size: number) {
  return fc
    .oneof(listOf(fc.constant(1), size), listOf(uniform(0.1, 1), size), listOf(powerOfTen(-12, 0), size))
    .map((masses) => masses.map((mass) => mass / sum(masses)));
}

export function models(mostValues: number, scale = scaleUpTo(280)) {
  const ratio = fc.oneof(
    powerOfTen(-2, 0.7),
    powerOfTen(-9, 4),
    fc.constant(1),
    fc.tuple(powerOfTen(-15, -2), fc.constantFrom(1, -1)).map(([gap, side]) => 1 + side * gap),
  );
  return fc
    .integer({ min: 1, max: mostValues })
    .chain((size) => fc.tuple(valuesOf(size), weightsOf(size), ratio, scale))
    .map(([values, weights, ratio, unit]) => ({ values: values.map((x) => x * unit), weights, ratio }));
}

/** Fields and fourth cumulants: Gaussian, the least possible, and any other. */
export const laws = fc
  .tuple(fc.constantFrom(1, 2), fc.oneof(fc.constant(1), fc.constant(0), powerOfTen(-3, 3)))
  .map(([parts, spread]) => ({ field: parts === 2 ? "real" : "complex", kurtosis: parts * (spread - 1) }));

/** A Wishart draw with the multiplicities behind it. */
function draws(mostValues: number) {
  return fc
    .integer({ min: 1, max: mostValues })
    .chain((size) =>
      fc.tuple(valuesOf(size), listOf(fc.integer({ min: 1, max: 9 }), size), powerOfTen(-0.5, 6), fc.nat()),
    )
    .map(([values, multiplicities, samplesPerDimension, seed]) => {
      const samples = Math.ceil(sum(multiplicities) * samplesPerDimension);
      const eigenvalues = Array.from(drawEigenvalues({ values, multiplicities, samples, seed }));
      return { eigenvalues, samples, multiplicities };
    });
}

/** Spectra that no draw gives: small integers, which land exactly on borders, ties, zeros and wide spreads. */
function builtSpectra(mostValues: number) {
  const entries = [
    fc.integer({ min: 0, max: 4 }),
    uniform(0, 10),
    powerOfTen(-20, 0),
    fc.nat(5).map((ulps) => 1 + ulps * Number.EPSILON),
  ];
  return fc
    .tuple(
      listOf(fc.integer({ min: 1, max: 3 }), 1, mostValues),
      fc.constantFrom(...entries, fc.oneof(...entries)),
    )
    .chain(([multiplicities, entry]) =>
      fc
        .tuple(listOf(entry, sum(multiplicities)), fc.oneof(fc.nat(3), fc.nat(1e6)))
        .map(([eigenvalues, spare]) => ({
          eigenvalues: ascending(eigenvalues),
          samples: Math.max(1, eigenvalues.filter((x) => x > 0).length + spare),
          multiplicities,
        })),
    );
}

/** Spectra whose largest eigenvalue is as it came, or as far as 1e±`digits` from 1. */
export function spectra(mostValues: number, digits = 300) {
  return fc
    .tuple(fc.oneof(draws(mostValues), builtSpectra(mostValues)), scaleUpTo(digits))
    .map(([spectrum, scale]) => {
      const largest = Math.max(...spectrum.eigenvalues);
      if (scale === 1 || largest === 0) return spectrum;
      return { ...spectrum, eigenvalues: spectrum.eigenvalues.map((x) => (x / largest) * scale) };
    });
}
