import { type Decimal, type DecimalContext, decimalContext } from "../arithmetic/decimal.js";
import type { Pole } from "./companion.js";

/** The zero μ̂ = poles[anchor] + side·offset. Held from the nearer pole, λ − μ̂ suffers no cancellation. */
interface AnchoredZero {
  anchor: number;
  side: 1 | -1;
  offset: Decimal;
}

/** Below this precision the search starts from scratch; above it, from the zero at half the precision. */
const SEARCH_DIGITS = 40;

/** For the zero μ̂ of m̂ between poles[gap] and poles[gap + 1]: the distance pole − μ̂ of every pole. */
export function distancesToZero(Context: DecimalContext, poles: Pole[], gap: number): Decimal[] {
  const { anchor, side, offset } = findZero(Context, poles, gap);
  return fromAnchor(Context, poles, anchor).map((position) => position.minus(offset.times(side)));
}

function fromAnchor(Context: DecimalContext, poles: Pole[], anchor: number): Decimal[] {
  return poles.map(({ position }) => Context.sub(position, poles[anchor].position));
}

function findZero(Context: DecimalContext, poles: Pole[], gap: number): AnchoredZero {
  const width = Context.sub(poles[gap + 1].position, poles[gap].position);
  const { anchor, side, offset } =
    Context.precision > SEARCH_DIGITS
      ? findZero(decimalContext(Math.ceil(Context.precision / 2) + 8), poles, gap)
      : nearerPole(Context, poles, gap, width.dividedBy(2));
  const secular = secularFunction(Context, poles, anchor, side);
  return { anchor, side, offset: safeguardedNewton(Context, secular, new Context(offset), width) };
}

/** m̂ rises from −∞ to +∞ across the gap, so its sign in the middle tells the half. */
function nearerPole(Context: DecimalContext, poles: Pole[], gap: number, half: Decimal): AnchoredZero {
  const inLowerHalf = secularFunction(Context, poles, gap, 1)(half).value.isPositive();
  return inLowerHalf ? { anchor: gap, side: 1, offset: half } : { anchor: gap + 1, side: -1, offset: half };
}

type Secular = (offset: Decimal) => { value: Decimal; slope: Decimal };

/** side·offset·M·m̂, which is free of the anchor's pole, negative before the zero and positive after it. */
function secularFunction(Context: DecimalContext, poles: Pole[], anchor: number, side: number): Secular {
  const positions = fromAnchor(Context, poles, anchor).map((position) => position.times(side));
  return (offset) => {
    let [rest, restSlope] = [new Context(0), new Context(0)];
    positions.forEach((position, j) => {
      if (j === anchor) return;
      const inverse = Context.div(1, position.minus(offset));
      const term = inverse.times(poles[j].count);
      rest = rest.plus(term);
      restSlope = restSlope.plus(term.times(inverse));
    });
    return {
      value: rest.times(offset).minus(poles[anchor].count),
      slope: restSlope.times(offset).plus(rest),
    };
  };
}

/** Newton's method within (0, width). It stops at a step so small that the next would be below the precision. */
function safeguardedNewton(
  Context: DecimalContext,
  secular: Secular,
  start: Decimal,
  width: Decimal,
): Decimal {
  const tolerance = new Context(`1e-${Math.ceil(Context.precision / 2) + 2}`);
  let [low, high, offset] = [new Context(0), width, start];
  for (;;) {
    const { value, slope } = secular(offset);
    const step = value.dividedBy(slope);
    const next = offset.minus(step);
    if (step.abs().lte(offset.times(tolerance))) return next;
    if (value.isNegative()) low = offset;
    else high = offset;
    if (high.minus(low).lte(offset.times(tolerance).times("1e-4"))) return offset;
    offset = next.greaterThan(low) && next.lessThan(high) ? next : low.plus(high).dividedBy(2);
  }
}
