// The first tier: guess in float64, take one Newton step from a double-double residual, and prove the result.
//
// Let (c_i, x_i) be the guess, ℓ_i its Lagrange polynomials, and r[f] the true model's mean of f less the
// guess's, which the moments give for any f of degree below 2L. The true (c*_i, x_i + d_i) satisfy
//
//     W_i = c_i + r[ℓ_i²] − E_i        W_i·d_i = r[(x − x_i)ℓ_i²] − F_i        W_i = c*_i·ℓ_i(x_i + d_i)²
//
// where E_i and F_i, the other nodes' shares, are of second order in d. If these equations map a box around
// the guess into itself, Brouwer's theorem puts a solution there; then Γ is regular and it is the only one.
import { DOUBLE_DOUBLE_ROUNDOFF } from "../arithmetic/double-double.js";
import {
  BOUND_SLACK,
  productError,
  sumError,
  timesPowerOfTwo,
  UNDERFLOW_ALLOWANCE,
  UNIT_ROUNDOFF,
} from "../arithmetic/float64.js";
import { COMPENSATED_MOMENTS, type CompensatedSeries } from "../moments/compensated-moments.js";
import { inversionCondition } from "./condition.js";
import { gaussRule } from "./gauss-rule.js";
import type { InversionResult } from "./result.js";

/** The relative error that this tier must prove. It is under half a unit in the twelfth digit. */
export const PROVED_ERROR = 4e-13;
/** The box may be this share of the gaps and weights, which keeps every neglected factor within 1.001. */
const SMALL = 1e-6;
/** Keeps every product of nodes far from overflow. */
const LARGEST_NODE = 1e6;
/** Keeps results and their bounds far from overflow and from the subnormals. */
const MODERATE = 1e280;

/** What adding its shift and undoing the scale may cost a value, and a weight, whose scale is itself rounded. */
const VALUE_ROUNDING = 2 * UNIT_ROUNDOFF;
const WEIGHT_ROUNDING = 4 * UNIT_ROUNDOFF;
/** A term of the residual meets fewer than ten roundings for each node. */
const ROUNDING_PER_NODE = 10 * UNIT_ROUNDOFF;

const scratch = () => new Float64Array(COMPENSATED_MOMENTS);
const nodes = scratch();
const masses = scratch();
const reduced = scratch();
const reducedError = scratch();
/** r[ℓ_i²] and r[(x − x_i)ℓ_i²], and bounds on their errors. */
const massShift = scratch();
const massShiftError = scratch();
const nodeShift = scratch();
const nodeShiftError = scratch();
/** Π_(j≠i) (x_i − x_j)², and the box's half-width around x_i. */
const gapsSquared = scratch();
const reach = scratch();

/**
 * The real solution to 12 proved digits, or undefined if a higher tier is needed. Overwrites `moments`.
 * Values are reported times 2^exponent, and weights times `weightScale`, which may be off by one rounding.
 */
export function compensatedInversion(
  moments: CompensatedSeries,
  size: number,
  exponent: number,
  weightScale: number,
): InversionResult | undefined {
  gaussRule(moments.high, size, nodes, masses);
  for (let i = 0; i < size; i++) {
    if (!(Math.abs(nodes[i]) < LARGEST_NODE && (i === 0 || nodes[i] > nodes[i - 1]))) return undefined;
    subtractAtom(moments, size, i);
  }
  for (let i = 0; i < size; i++) applyResidual(moments, size, i);
  const valueScale = timesPowerOfTwo(1, exponent);
  const values = new Array<number>(size);
  const weights = new Array<number>(size);
  const errorBound = { values: new Array<number>(size), weights: new Array<number>(size) };
  let admissible = true;
  for (let i = 0; i < size; i++) {
    if (!correct(size, i)) return undefined;
    values[i] = (nodes[i] + nodeShift[i]) * valueScale;
    weights[i] = (masses[i] + massShift[i]) * weightScale;
    errorBound.values[i] = nodeShiftError[i] * valueScale + VALUE_ROUNDING * Math.abs(values[i]);
    errorBound.weights[i] = massShiftError[i] * weightScale + WEIGHT_ROUNDING * Math.abs(weights[i]);
    if (!(meetsTarget(values[i], errorBound.values[i]) && meetsTarget(weights[i], errorBound.weights[i]))) {
      return undefined;
    }
    admissible &&= values[i] > 0 && weights[i] > 0;
  }
  const condition = inversionCondition(values, weights);
  const tier = "compensated";
  return admissible
    ? { status: "ok", case: "admissible", values, weights, condition, errorBound, tier }
    : {
        status: "no-solution",
        case: "inadmissible",
        realSolution: { values, weights },
        condition,
        errorBound,
        tier,
      };
}

function meetsTarget(value: number, error: number): boolean {
  const size = Math.abs(value);
  return error <= PROVED_ERROR * size && size < MODERATE && size > 1 / MODERATE;
}

/** Subtracts c_i·x_i^k from each moment, in double-double. What is left after all atoms is r[x^k]. */
function subtractAtom({ high, low, error }: CompensatedSeries, size: number, i: number): void {
  const x = nodes[i];
  let term = -masses[i];
  let tail = 0;
  for (let k = 0; k < 2 * size; k++) {
    const sum = high[k] + term;
    low[k] += sumError(high[k], term, sum) + tail;
    high[k] = sum;
    error[k] +=
      (k * k + size) * DOUBLE_DOUBLE_ROUNDOFF * (Math.abs(sum) + Math.abs(term)) + UNDERFLOW_ALLOWANCE;
    error[k] += UNIT_ROUNDOFF * Math.abs(low[k]);
    const product = term * x;
    tail = productError(term, x, product) + tail * x;
    term = product;
  }
}

/** r[ℓ_i²] and r[(x − x_i)ℓ_i²], one linear factor at a time, with a running error bound. */
function applyResidual({ high, low, error }: CompensatedSeries, size: number, i: number): void {
  let length = 2 * size;
  for (let k = 0; k < length; k++) {
    reduced[k] = high[k] + low[k];
    // Charges in advance for the float64 roundings below.
    reducedError[k] = error[k] + size * ROUNDING_PER_NODE * Math.abs(reduced[k]);
  }
  let gaps = 1;
  for (let j = 0; j < size; j++) {
    if (j === i) continue;
    const x = nodes[j];
    const magnitude = Math.abs(x);
    gaps *= (nodes[i] - x) * (nodes[i] - x);
    length -= 2;
    for (let k = 0; k < length; k++) {
      reduced[k] = reduced[k + 2] - x * (2 * reduced[k + 1] - x * reduced[k]);
      reducedError[k] =
        reducedError[k + 2] + magnitude * (2 * reducedError[k + 1] + magnitude * reducedError[k]);
    }
  }
  const inverse = gaps > 1 / MODERATE ? 1 / gaps : Number.NaN;
  gapsSquared[i] = gaps;
  massShift[i] = reduced[0] * inverse;
  massShiftError[i] = reducedError[0] * inverse;
  nodeShift[i] = (reduced[1] - nodes[i] * reduced[0]) * inverse;
  nodeShiftError[i] = (reducedError[1] + Math.abs(nodes[i]) * reducedError[0]) * inverse;
  reach[i] =
    (2 * (Math.abs(nodeShift[i]) + nodeShiftError[i])) / Math.abs(masses[i]) +
    UNIT_ROUNDOFF * Math.abs(nodes[i]);
}

/** Turns the shifts of atom i into d_i and c*_i − c_i with their errors. False if the box test fails. */
function correct(size: number, i: number): boolean {
  let slope = 0;
  let crowding = 0;
  let massShare = 0;
  let nodeShare = 0;
  for (let j = 0; j < size; j++) {
    if (j === i) continue;
    const inverseGap = 1 / (nodes[i] - nodes[j]);
    // Twice the bound on |c*_j·(x*_j − x_i)|·ℓ_i(x*_j)², where ℓ_i has a simple zero at x_j.
    const share =
      2 * Math.abs(masses[j] * inverseGap) * (gapsSquared[j] / gapsSquared[i]) * reach[j] * reach[j];
    slope += inverseGap;
    crowding += Math.abs(inverseGap);
    nodeShare += share;
    massShare += share * Math.abs(inverseGap);
  }
  const inverseMass = 1 / Math.abs(masses[i]);
  const massError = (massShiftError[i] + massShare) * inverseMass;
  const massMotion = Math.abs(massShift[i]) * inverseMass + massError;
  const nodeMotion = crowding * reach[i];
  if (!(massMotion < SMALL && nodeMotion < SMALL && 4 * nodeShare * inverseMass < reach[i])) return false;
  const mass = masses[i] + massShift[i];
  nodeShift[i] /= mass;
  nodeShiftError[i] =
    BOUND_SLACK *
    ((nodeShiftError[i] + nodeShare) * inverseMass + reach[i] * (massError + 2 * UNIT_ROUNDOFF));
  // ℓ_i(x_i + d)⁻² = 1 − 2ℓ_i′(x_i)·d, within 4(crowding·d)².
  massShift[i] -= 2 * slope * nodeShift[i] * mass;
  const secondOrder = 4 * nodeMotion * (nodeMotion + (size + 2) * UNIT_ROUNDOFF);
  massShiftError[i] =
    BOUND_SLACK * Math.abs(mass) * (massError + 2 * crowding * nodeShiftError[i] + secondOrder);
  return true;
}
