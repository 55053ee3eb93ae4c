import { decimalContext, toDecimal } from "../../oracles/arithmetic/decimal.js";
import { fromDouble } from "../../oracles/arithmetic/double.js";
import { InputError as OracleInputError } from "../../oracles/input/input-error.js";
import { estimate as exactEstimate } from "../../oracles/inversion/estimate.js";
import { estimateKnown as exactEstimateKnown } from "../../oracles/inversion/estimate-known.js";
import { mestre as exactMestre } from "../../oracles/mestre/mestre.js";
import { InputError } from "../../src/input/input-error.js";
import { estimate } from "../../src/inversion/estimate.js";
import { estimateKnown } from "../../src/inversion/estimate-known.js";
import { mestre } from "../../src/mestre/mestre.js";
import type { EstimateFlags } from "./flags.js";
import type { Certificate } from "./result.js";
import type { Spectrum } from "./spectrum/spectrum.js";

interface Entries<Entry> {
  readonly values?: readonly Entry[];
  readonly weights?: readonly Entry[];
}

interface Answer<Entry> extends Entries<Entry> {
  readonly status: string;
  readonly case?: string;
  readonly realSolution?: Entries<Entry>;
}

type Request = Pick<EstimateFlags, "method" | "multiplicities"> & { readonly distinct: number };

const oracleDigits = 30;
/** A double holds no more than this. */
const mostDigits = 16;
/** What the library promises. Fewer digits mean that it is at fault. */
const promisedDigits = 12;

/** Certifies the method that was asked for or, beside the weighted one, those of the paper that apply. */
export function certify({ eigenvalues, samples }: Spectrum, request: Request): Certificate[] {
  const { method, distinct, multiplicities } = request;
  const spectrum = { eigenvalues, samples, digits: oracleDigits };
  if (!multiplicities) return [check("estimate", { ...spectrum, distinct }, estimate, exactEstimate)];
  const known = { ...spectrum, multiplicities };
  return [
    ...(method === "mestre" ? [] : [check("estimateKnown", known, estimateKnown, exactEstimateKnown)]),
    ...(method === "moments" ? [] : [check("mestre", known, mestre, exactMestre)]),
  ];
}

function check<Options>(
  op: Certificate["op"],
  options: Options,
  fast: (options: Options) => Answer<number>,
  oracle: (options: Options) => Answer<string> & { readonly proved: boolean },
): Certificate {
  try {
    const exact = oracle(options);
    return compare(op, fast(options), exact);
  } catch (error) {
    if (!(error instanceof OracleInputError || error instanceof InputError)) throw error;
    return { op, verdict: "unchecked", reason: error.message };
  }
}

/** The certificate of a float64 answer, given the oracle's. */
export function compare(
  op: Certificate["op"],
  fast: Answer<number>,
  exact: Answer<string> & { readonly proved: boolean },
): Certificate {
  if (exact.status === "undecidable") {
    return { op, verdict: "unchecked", reason: "the oracle cannot decide whether there is a solution" };
  }
  const { values, weights } = exact.realSolution ?? exact;
  const [ours, theirs] = [entriesOf(fast), entriesOf(exact)];
  const isComparable = theirs.length > 0 && ours.length === theirs.length;
  const digits = isComparable ? Math.min(...ours.map((entry, i) => digitsThatHold(entry, theirs[i]))) : null;
  const agrees =
    fast.status === exact.status && (digits === null ? fast.status !== "ok" : digits >= promisedDigits);
  const verdict = agrees ? "agrees" : "differs";
  return { op, verdict, case: exact.case ?? "admissible", proved: exact.proved, digits, values, weights };
}

function entriesOf<Entry>(answer: Answer<Entry>): Entry[] {
  const { values = [], weights = [] } = answer.realSolution ?? answer;
  return [...values, ...weights];
}

const Context = decimalContext(oracleDigits + 5);

/** The largest d for which the relative error is at most 10⁻ᵈ. */
function digitsThatHold(computed: number, exact: string): number {
  const error = toDecimal(Context, fromDouble(computed)).minus(exact).abs();
  if (error.isZero()) return mostDigits;
  const relative = error.dividedBy(exact).abs().toNumber();
  return Math.max(0, Math.min(mostDigits, Math.floor(-Math.log10(relative))));
}
