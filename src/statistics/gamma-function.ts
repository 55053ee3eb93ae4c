/** Bernoulli terms B₂ₖ/(2k(2k−1)) of Stirling's series. From 15 up, the first one left out is under 1e-19. */
const stirlingTerms = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];
const stirlingThreshold = 15;

/** log(a^a e^−a / Γ(a)), from Stirling's series. */
function logPeak(shape: number): number {
  if (shape < stirlingThreshold) return logPeak(shape + 1) + 1 - (shape + 1) * Math.log1p(1 / shape);
  const correction = stirlingTerms.reduceRight((sum, term) => sum / shape ** 2 + term, 0) / shape;
  return Math.log(shape / (2 * Math.PI)) / 2 - correction;
}

/** log(x^a e^−x / Γ(a)), arranged so that terms of size a·log a cancel on paper and not in rounding. */
function logKernel(shape: number, x: number): number {
  const excess = (x - shape) / shape;
  const logRatio = excess > -0.5 ? Math.log1p(excess) : Math.log(x) - Math.log(shape);
  return shape * (logRatio - excess) + logPeak(shape);
}

/** Σ xⁿ / (a (a+1) … (a+n)), whose terms fall from the start when x < a + 1. */
function lowerSeries(shape: number, x: number): number {
  let term = 1 / shape;
  let sum = term;
  for (let n = 1; term > sum * Number.EPSILON ** 1.25; n++) {
    term *= x / (shape + n);
    sum += term;
  }
  return sum;
}

/** Legendre's continued fraction for Γ(a, x) / (x^a e^−x), by Lentz's recurrence, for x ≥ a + 1. */
function upperFraction(shape: number, x: number): number {
  let denominator = x + 1 - shape;
  let forward = Number.POSITIVE_INFINITY;
  let backward = 1 / denominator;
  let value = backward;
  for (let n = 1, change = 0; Math.abs(change - 1) > 2 * Number.EPSILON; n++) {
    const numerator = n * (shape - n);
    denominator += 2;
    backward = 1 / (denominator + numerator * backward);
    forward = denominator + numerator / forward;
    change = backward * forward;
    value *= change;
  }
  return value;
}

/** The two tails of a distribution at a point. Each keeps its relative accuracy, however small it is. */
interface Tails {
  readonly lower: number;
  readonly upper: number;
}

/** The regularized incomplete gamma functions P(a, x) and Q(a, x), for a ≥ 1/2. */
export function gammaTails(shape: number, x: number): Tails {
  if (x <= 0) return { lower: 0, upper: 1 };
  if (x > 1e300) return { lower: 1, upper: 0 };
  const kernel = Math.exp(logKernel(shape, x));
  if (x < shape + 1) {
    const lower = kernel * lowerSeries(shape, x);
    return { lower, upper: 1 - lower };
  }
  const upper = kernel * upperFraction(shape, x);
  return { lower: 1 - upper, upper };
}

/** The x at which the named tail of the gamma law has the given probability, by bisection of log x. */
export function inverseGammaTail(shape: number, side: keyof Tails, probability: number): number {
  if (probability > 0.5)
    return inverseGammaTail(shape, side === "lower" ? "upper" : "lower", 1 - probability);
  if (probability === 0) return side === "lower" ? 0 : Number.POSITIVE_INFINITY;
  let low = Number.MIN_VALUE;
  let high = 2 * shape + 2000;
  for (;;) {
    const middle = high < 2 * low ? (low + high) / 2 : Math.sqrt(low) * Math.sqrt(high);
    if (middle <= low || middle >= high) return middle;
    const tail = gammaTails(shape, middle)[side];
    if (side === "lower" ? tail < probability : tail > probability) low = middle;
    else high = middle;
  }
}
