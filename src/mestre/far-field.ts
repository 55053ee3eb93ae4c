/** Poles at least this many radii from the centre of an interval belong to its far field. */
export const SEPARATION = 4;

/** Terms kept: those left out sum to less than 4⁻²⁶·4/3, one rounding, of the first. */
const TERMS = 26;

/**
 * The share of distant poles in Σ n/(d − x) on an interval, as a Taylor series: it is Σ a_k y^k over the
 * radius, at y = (x − centre)/radius. All of it is dimensionless, so no scale overflows.
 */
export class FarField {
  private readonly coefficients = new Float64Array(TERMS);
  /** The interval is [low, low + 2·radius]. Its centre is never formed, as that would round. */
  low = 0;
  radius = 1;
  /** The series and its first two Taylor coefficients at the last point given to `evaluate`. */
  value = 0;
  slope = 0;
  halfCurvature = 0;

  /** Starts the field of [low, high] from that of an interval which contains it, or else empty. */
  restrict(parent: FarField | undefined, low: number, high: number): void {
    const a = this.coefficients;
    this.low = low;
    this.radius = (high - low) / 2;
    if (!parent) {
      a.fill(0);
      return;
    }
    const shrink = this.radius / parent.radius;
    const shift = (low - parent.low) / parent.radius + shrink - 1;
    a.set(parent.coefficients);
    // Taylor's shift, in the order in which no step waits for the one before.
    for (let k = TERMS - 2; k >= 0; k--) for (let j = k; j < TERMS - 1; j++) a[j] += shift * a[j + 1];
    for (let k = 0, scale = shrink; k < TERMS; k++, scale *= shrink) a[k] *= scale;
  }

  /** (pole − centre)/radius. */
  position(pole: number): number {
    return (pole - this.low) / this.radius - 1;
  }

  /** Adds poles[from…to), four at a time so that their chains of products overlap. */
  absorb(poles: number[], counts: number[], from: number, to: number): void {
    const a = this.coefficients;
    for (let i = from; i < to; i += 4) {
      const q0 = 1 / this.position(poles[i]);
      const q1 = i + 1 < to ? 1 / this.position(poles[i + 1]) : 0;
      const q2 = i + 2 < to ? 1 / this.position(poles[i + 2]) : 0;
      const q3 = i + 3 < to ? 1 / this.position(poles[i + 3]) : 0;
      let t0 = counts[i];
      let t1 = i + 1 < to ? counts[i + 1] : 0;
      let t2 = i + 2 < to ? counts[i + 2] : 0;
      let t3 = i + 3 < to ? counts[i + 3] : 0;
      for (let k = 0; k < TERMS; k++) {
        t0 *= q0;
        t1 *= q1;
        t2 *= q2;
        t3 *= q3;
        a[k] += t0 + t1 + (t2 + t3);
      }
    }
  }

  evaluate(y: number): void {
    const a = this.coefficients;
    let value = 0;
    let slope = 0;
    let halfCurvature = 0;
    for (let k = TERMS - 1; k >= 0; k--) {
      halfCurvature = halfCurvature * y + slope;
      slope = slope * y + value;
      value = value * y + a[k];
    }
    this.value = value;
    this.slope = slope;
    this.halfCurvature = halfCurvature;
  }
}
