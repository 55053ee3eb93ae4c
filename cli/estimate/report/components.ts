import type { Estimate, EstimateRun, Interval } from "../result.js";

/** Four significant digits, trailing zeros included, without an exponent where a reader expects none. */
export function rounded(number: number, digits = 4): string {
  const text = number.toPrecision(digits);
  return number === 0 ? "0" : /e\+[0-6]$/.test(text) ? String(Number(text)) : text;
}

/** The table of an estimate: a header, and a row for each value. Known weights have no error columns. */
export function componentTable(estimate: Estimate, given: EstimateRun["given"]): string[][] {
  const { values, weights, multiplicities, standardErrors, intervals } = estimate;
  const percent = `${Number((100 * intervals.level).toPrecision(12))}% interval`;
  const withErrors = (number: number, error: number | null, interval: Interval | null) => {
    const digits = digitsFor(number, error);
    return [
      rounded(number, digits),
      error === null ? "none" : rounded(error, 2),
      interval ? interval.map((end) => rounded(end, digits)).join(" to ") : "none",
    ];
  };
  const areWeightsKnown = given === "multiplicities" || values.length === 1;
  const weightHeadings = areWeightsKnown ? ["weight"] : ["weight", "std. error", percent];
  const rows = values.map((value, i) => [
    String(i + 1),
    ...withErrors(value, standardErrors.values[i], intervals.values[i]),
    ...withErrors(weights[i], standardErrors.weights[i], intervals.weights[i]).slice(
      0,
      weightHeadings.length,
    ),
    String(multiplicities[i]),
  ]);
  return [["", "value", "std. error", percent, ...weightHeadings, "multiplicity"], ...rows];
}

/** At least four, and as many as it takes to show the error. */
function digitsFor(number: number, error: number | null): number {
  if (!error || number === 0) return 4;
  return Math.max(4, Math.min(10, 1 + Math.ceil(Math.log10(number / error))));
}
