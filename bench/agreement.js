// Each check takes two sides' answers, one for each input, and throws unless they agree.
import { Decimal } from "decimal.js";

/** Entry by entry, within a relative `tolerance`. Null, for "no solution", agrees only with itself. */
export const sameNumbers = (tolerance) => (ours, theirs) => {
  if (!ours.some(Boolean)) throw new Error("No input has an answer to compare.");
  for (const [input, answer] of ours.entries()) {
    const isNear = (entry, i) => new Decimal(entry).minus(theirs[input][i]).div(entry).abs().lte(tolerance);
    if (answer?.length !== theirs[input]?.length || answer?.every(isNear) === false) {
      const show = (entries) => JSON.stringify(entries?.slice(0, 6) ?? "no solution");
      throw new Error(`On input ${input}, the answers differ: ${show(answer)} and ${show(theirs[input])}.`);
    }
  }
};

/** The mean of entry `i` over the answers, and the variance of that mean. */
function meanOf(answers, i) {
  const mean = answers.reduce((sum, answer) => sum + answer[i], 0) / answers.length;
  const squares = answers.reduce((sum, answer) => sum + (answer[i] - mean) ** 2, 0);
  return { mean, variance: squares / (answers.length - 1) / answers.length };
}

/**
 * For random draws: each entry has the same mean within 5.5 standard errors, and the same variance within a factor
 * of 3. With 150 nearly normal entries and 100 draws a side, a false alarm has a chance of about 1e-4.
 */
export function sameLaw(ours, theirs) {
  if (ours[0].length !== theirs[0].length) throw new Error("The draws differ in length.");
  for (const i of ours[0].keys()) {
    const [a, b] = [meanOf(ours, i), meanOf(theirs, i)];
    const score = Math.abs(a.mean - b.mean) / Math.sqrt(a.variance + b.variance);
    if (!(score <= 5.5 && Math.abs(Math.log(a.variance / b.variance)) <= Math.log(3))) {
      throw new Error(`Entry ${i} of the draws differs in law: ${JSON.stringify([a, b])}.`);
    }
  }
}
