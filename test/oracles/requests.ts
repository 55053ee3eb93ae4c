import fc from "fast-check";
import { multiply, power, rational, sum } from "../../oracles/arithmetic/rational.js";
import { readNumber } from "../../oracles/input/number.js";

const upTo = (max) => fc.integer({ min: 1, max });
const ordinary = upTo(10_000).map((n) => n / 1000);
const listOf = (entry) => fc.array(entry, { minLength: 1, maxLength: 6 });

const nonZeroEigenvalues = fc.oneof(
  listOf(ordinary),
  listOf(upTo(3)),
  listOf(upTo(4).map((ulps) => 1 + ulps * Number.EPSILON)),
  listOf(fc.tuple(upTo(9), upTo(9)).map(([a, b]) => `${a}/${b}`)),
  fc
    .tuple(listOf(ordinary), fc.constantFrom(1e-300, 1e299))
    .map(([list, scale]) => list.map((x) => x * scale)),
  listOf(fc.tuple(upTo(3), fc.constantFrom(1e-300, 1e-20, 1, 1e300)).map(([n, scale]) => n * scale)),
);

/** Spectra with ties, zeros and extreme magnitudes, and with N below, at and above M. */
export const spectra = fc
  .tuple(nonZeroEigenvalues, fc.constantFrom(0, 0, 1, 4), fc.constantFrom(0, 1, 30, 10 ** 6))
  .map(([nonZero, zeros, spare]) => ({
    eigenvalues: [...nonZero, ...new Array(zeros).fill(0)],
    samples: nonZero.length + spare,
  }));

/** The same, with multiplicities that sum to N. */
export const clusteredSpectra = spectra.chain((spectrum) => {
  const { length } = spectrum.eigenvalues;
  return fc.subarray(Array.from({ length: length - 1 }, (_, i) => i + 1)).map((cuts) => ({
    ...spectrum,
    multiplicities: [...cuts, length].map((end, i) => end - (cuts[i - 1] ?? 0)),
  }));
});

/** γ₀…γ_{count−1} of a model, exactly, as fractions. */
export function modelMoments(values, weights, count) {
  const [nodes, masses] = [values, weights].map((list) => list.map((x) => readNumber(x, "entry")));
  return Array.from({ length: count }, (_, k) => {
    const { numerator, denominator } = sum(nodes.map((node, i) => multiply(power(node, k), masses[i])));
    return `${numerator}/${denominator}`;
  });
}

/** The number times 1 + 10^−digits: a fault that only the last digits show. */
export function nudged(number, digits) {
  const scale = 10n ** BigInt(digits);
  const { numerator, denominator } = multiply(readNumber(number, "entry"), rational(scale + 1n, scale));
  return `${numerator}/${denominator}`;
}

/** The request with its first eigenvalue nudged. */
export function withNudgedEigenvalue(request, digits) {
  return { ...request, eigenvalues: request.eigenvalues.with(0, nudged(request.eigenvalues[0], digits)) };
}

/** Whether fast-check finds a counterexample: the proof that a property can fail. */
export function isRefuted(property) {
  return fc.check(property, { endOnFailure: true }).failed;
}
