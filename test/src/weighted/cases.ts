import fc from "fast-check";
import { expect } from "vitest";
import { compareShare, tailOfEach, violations } from "../../statistics/comparison.js";

/** An exact binomial test, with a false-alarm rate under 1e-8, that an event has at least this probability. */
export function expectOften(fits, probability, occurs) {
  const claim = { subject: "the share", outcomes: fits.map(occurs), probabilities: [probability, 1] };
  expect(violations([compareShare({ ...claim, tail: tailOfEach(1) })])).toEqual([]);
}

/** Valid requests that no sampling would give: ties, zeros, extreme units and extreme numbers of samples. */
export const requests = fc
  .record({
    positions: fc.array(
      fc.oneof(
        fc.double({ min: 0, max: 1, noNaN: true }),
        fc.nat(7).map((k) => k / 7),
      ),
      { minLength: 1, maxLength: 12 },
    ),
    width: fc.constantFrom(0, 1e-15, 1e-6, 1, 10, 200),
    unit: fc.constantFrom(1, 1e-200, 1e200),
    zeros: fc.constantFrom(0, 0, 1, 20),
    spareSamples: fc.constantFrom(0, 1, 30, 1e6, 1e15),
    distinct: fc.option(fc.integer({ min: 1, max: 5 }), { nil: undefined }),
    kurtosis: fc.constantFrom(0, 0, -1, 6, 1e6),
    isKnown: fc.boolean(),
    field: fc.constantFrom("real", "complex"),
  })
  .map(({ positions, width, unit, zeros, spareSamples, isKnown, field, kurtosis, ...rest }) => {
    const eigenvalues = [...positions.map((x) => unit * Math.exp(width * x)), ...Array(zeros).fill(0)];
    const distinct = rest.distinct && Math.min(rest.distinct, eigenvalues.length);
    const multiplicities =
      isKnown && distinct ? [eigenvalues.length - distinct + 1, ...Array(distinct - 1).fill(1)] : undefined;
    return {
      eigenvalues,
      samples: positions.length + spareSamples,
      distinct,
      multiplicities,
      field,
      kurtosis,
    };
  });
