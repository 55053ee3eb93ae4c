import type { Decimal } from "../../../oracles/arithmetic/decimal.js";
import { PROVED_ERROR } from "../../../src/inversion/compensated-inversion.js";
import type { AlgorithmName } from "../algorithms/algorithms.js";
import type { Arithmetic } from "../arithmetic/arithmetic.js";
import { float64 } from "../arithmetic/binary.js";
import type { Analysis } from "./analysis.js";
import type { Basis } from "./basis.js";
import type { Amplification } from "./sensitivity.js";
import { logarithm, total, Wide } from "./wide-numbers.js";

/** What a source of rounding errors costs, in any arithmetic. Each field is a decimal logarithm. */
export interface Loss {
  /** The largest amplification of u in a value or weight. */
  readonly firstOrder: number;
  /** The largest shift of a value, in units of u and of its gap. The weights feel its square. */
  readonly crowding: number;
  /** The largest and the smallest magnitude that the arithmetic must hold. */
  readonly peak: number;
  readonly floor: number;
}

/** The loss from rounding the moments alone, which no algorithm can win back. */
export function roundingLoss({ basis, sensitivity }: Analysis): Loss {
  return lossOf(basis, [sensitivity], basis.moments);
}

/** The loss of an algorithm on exact moments. */
export function ownLoss(analysis: Analysis, name: AlgorithmName): Loss {
  return algorithmLoss(analysis, name, []);
}

export function totalLoss(analysis: Analysis, name: AlgorithmName): Loss {
  return algorithmLoss(analysis, name, [analysis.sensitivity]);
}

function algorithmLoss(analysis: Analysis, name: AlgorithmName, others: Amplification[]): Loss {
  const { basis } = analysis;
  if (name === "built-in") {
    const firstOrder = builtInAmplification(analysis);
    if (others.length === 0)
      return { ...roundingLoss(analysis), firstOrder: logarithm(firstOrder), crowding: 0 };
    const everywhere = basis.values.map(() => firstOrder);
    return lossOf(basis, [...others, { values: everywhere, weights: everywhere }], basis.moments);
  }
  const own = analysis.own[name];
  const loss = lossOf(basis, own ? [...others, own] : others, [...basis.moments, ...intermediates(basis)]);
  return own ? loss : { ...loss, firstOrder: Number.POSITIVE_INFINITY };
}

/** `invert` squares the error of a Golub–Welsch guess by one Newton step, and rounds the result. */
function builtInAmplification({ own }: Analysis): Decimal {
  const guess = own["golub-welsch"];
  const guaranteed = new Wide(PROVED_ERROR / float64.unitRoundoff);
  if (!guess) return guaranteed;
  const refined = Wide.max(...guess.values, ...guess.weights)
    .pow(2)
    .times(float64.unitRoundoff);
  return Wide.min(guaranteed, refined.plus(1));
}

/** Beyond the moments, the algorithms form Q's constant term, and terms of up to 2^L·ρ_L^(2L−1). */
function intermediates({ values }: Basis): Decimal[] {
  const count = values.length;
  return [values.reduce((x, y) => x.times(y)), values[count - 1].pow(2 * count - 1).times(2 ** count)];
}

function lossOf(
  { values, differences }: Basis,
  sources: Amplification[],
  magnitudes: readonly Decimal[],
): Loss {
  const shifts = values.map((_, i) => total(sources.map((source) => source.values[i])));
  const weightErrors = values.map((_, i) => total(sources.map((source) => source.weights[i])));
  const crowding = shifts.flatMap((shift, i) =>
    differences[i].toSpliced(i, 1).map((gap) => shift.times(values[i]).div(gap)),
  );
  const largest = (list: readonly Decimal[]) => Math.max(0, ...list.map(logarithm));
  return {
    firstOrder: largest([...shifts, ...weightErrors]),
    crowding: largest(crowding),
    peak: largest(magnitudes),
    floor: Math.min(...magnitudes.map(logarithm)),
  };
}

/** Correct digits of the worst value or weight. It is negative when the error exceeds the number itself. */
export function predictDigits(
  loss: Loss,
  { digits, range }: Pick<Arithmetic<unknown>, "digits" | "range">,
): number {
  if (loss.peak > range.overflow) return Number.NEGATIVE_INFINITY;
  // Underflow is gradual: it acts on the smallest magnitude as a larger unit roundoff would.
  const carried = Math.min(digits, loss.floor - range.underflow);
  return Math.min(carried - loss.firstOrder, 2 * (carried - loss.crowding));
}

/** The least −log₁₀ u at which `predictDigits` reaches the target, given enough range. */
export function neededAccuracy(loss: Loss, targetDigits: number): number {
  return Math.max(targetDigits + loss.firstOrder, targetDigits / 2 + loss.crowding);
}
