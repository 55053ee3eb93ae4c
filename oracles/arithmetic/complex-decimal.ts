import type { Decimal, DecimalContext } from "./decimal.js";

type Operand = ComplexDecimal | Decimal | number;

/** A complex number with decimal.js parts, which carry the working precision. */
export class ComplexDecimal {
  readonly re: Decimal;
  readonly im: Decimal;

  constructor(re: Decimal, im: Decimal = re.times(0)) {
    this.re = re;
    this.im = im;
  }

  plus(other: Operand): ComplexDecimal {
    return other instanceof ComplexDecimal
      ? new ComplexDecimal(this.re.plus(other.re), this.im.plus(other.im))
      : new ComplexDecimal(this.re.plus(other), this.im);
  }

  minus(other: Operand): ComplexDecimal {
    return other instanceof ComplexDecimal
      ? new ComplexDecimal(this.re.minus(other.re), this.im.minus(other.im))
      : new ComplexDecimal(this.re.minus(other), this.im);
  }

  times(other: Operand): ComplexDecimal {
    if (!(other instanceof ComplexDecimal)) {
      return new ComplexDecimal(this.re.times(other), this.im.times(other));
    }
    return new ComplexDecimal(
      this.re.times(other.re).minus(this.im.times(other.im)),
      this.re.times(other.im).plus(this.im.times(other.re)),
    );
  }

  dividedBy(other: Operand): ComplexDecimal {
    if (!(other instanceof ComplexDecimal)) {
      return new ComplexDecimal(this.re.dividedBy(other), this.im.dividedBy(other));
    }
    if (other.im.isZero()) return this.dividedBy(other.re);
    return this.times(other.conjugate()).dividedBy(other.squaredModulus());
  }

  reciprocal(): ComplexDecimal {
    return this.conjugate().dividedBy(this.squaredModulus());
  }

  negated(): ComplexDecimal {
    return new ComplexDecimal(this.re.negated(), this.im.negated());
  }

  conjugate(): ComplexDecimal {
    return new ComplexDecimal(this.re, this.im.negated());
  }

  squaredModulus(): Decimal {
    return this.re.times(this.re).plus(this.im.times(this.im));
  }

  /** |re| + |im|, which is within √2 of the modulus and needs no square root. */
  size(): Decimal {
    return this.re.abs().plus(this.im.abs());
  }

  /** z^exponent for a whole exponent ≥ 1. */
  toPower(exponent: number): ComplexDecimal {
    if (exponent === 1) return this;
    const half = this.toPower(exponent >> 1);
    return exponent % 2 === 0 ? half.times(half) : half.times(half).times(this);
  }
}

/**
 * exp(2πi j/count) for j = 0…count − 1. The first comes from Newton's method on z^count = 1, because
 * decimal.js has no π, and so no sine or cosine, above about 1,000 digits.
 */
export function rootsOfUnity(Context: DecimalContext, count: number): ComplexDecimal[] {
  const angle = (2 * Math.PI) / count;
  let root = new ComplexDecimal(new Context(Math.cos(angle)), new Context(Math.sin(angle)));
  for (let correct = 7; correct < Context.precision; correct *= 2) {
    const defect = root.toPower(count).minus(1);
    root = root.minus(root.times(defect).dividedBy(count));
  }
  const roots = [new ComplexDecimal(new Context(1))];
  for (let j = 1; j < count; j++) {
    roots.push(2 * j <= count ? roots[j - 1].times(root) : roots[count - j].conjugate());
  }
  return roots;
}
