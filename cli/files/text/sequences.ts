// Patterns that measurements all but never follow, and that indices and numeric names do. NaN follows none.

const everyStep = (numbers: readonly number[], holds: (step: number) => boolean) =>
  numbers.every((number, i) => (i === 0 ? !Number.isNaN(number) : holds(number - numbers[i - 1])));

/** Whole numbers, each one more than the last. */
export const countsUp = (numbers: readonly number[]) =>
  Number.isInteger(numbers[0]) && everyStep(numbers, (step) => step === 1);

export const rises = (numbers: readonly number[]) => everyStep(numbers, (step) => step > 0);

/** Equal steps that are not zero, but for the rounding of decimals. */
export function isEvenlySpaced(numbers: readonly number[]): boolean {
  const first = numbers[1] - numbers[0];
  return everyStep(numbers, (step) => Math.abs(step - first) < 1e-6 * Math.abs(first));
}

export const areDistinctAndWhole = (numbers: readonly number[]) =>
  numbers.every(Number.isInteger) && new Set(numbers).size === numbers.length;
