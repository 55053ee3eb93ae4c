import { nearestDouble } from "../../oracles/arithmetic/double.js";
import type { Rational } from "../../oracles/arithmetic/rational.js";
import { InputError, quote } from "../../oracles/input/input-error.js";
import { type ExactNumber, readNumber } from "../../oracles/input/number.js";
import { roundMoments } from "./algorithms/algorithms.js";
import type { Solution } from "./algorithms/solution.js";
import type { Precision } from "./arithmetic/precision.js";
import { exactMoments, type Population } from "./population.js";
import { spell } from "./spell.js";

/** An implementation of `invert` to measure beside the library's algorithms. */
export interface PrecisionCandidate {
  /** Its label in reports. Default: "candidate". */
  readonly name?: string;
  /**
   * Returns, or resolves to, `{values, weights}` or an answer of the protocol with a `status`. It runs in the
   * calling thread, one request at a time. If it throws, so does the study.
   */
  readonly invert: (request: { moments: ExactNumber[] }) => unknown;
  /** Whether it takes the moments as exact decimal strings. Otherwise it gets the nearest doubles. */
  readonly takesStrings?: boolean;
}

export interface CandidateAnswer {
  readonly result: Solution<Rational> | "no-solution" | "error" | "out-of-range";
  readonly message?: string;
  /** Whether it got the very moments that the other algorithms get, and not doubles near them. */
  readonly sameMoments: boolean;
}

export async function askCandidate(
  candidate: PrecisionCandidate,
  population: Population,
  precision: Precision,
): Promise<CandidateAnswer> {
  if (typeof candidate?.invert !== "function") throw new InputError("candidate.invert must be a function");
  const { takesStrings = false } = candidate;
  const sameMoments = takesStrings || precision === "float32" || precision === "float64";
  const rounded = roundMoments(exactMoments(population), precision);
  const sent = rounded && !sameMoments ? roundMoments(rounded, "float64") : rounded;
  if (!sent) return { result: "out-of-range", sameMoments };
  const answer = await candidate.invert({
    moments: sent.map<ExactNumber>(takesStrings ? spell : nearestDouble),
  });
  return { ...readAnswer(answer, population.values.length), sameMoments };
}

function readAnswer(answer: unknown, distinct: number): Omit<CandidateAnswer, "sameMoments"> {
  const { status = "ok", message, values, weights }: Record<string, unknown> = Object(answer);
  if (status === "no-solution") return { result: status };
  if (status === "unsupported")
    throw new InputError("the candidate does not support invert, which a study measures");
  if (status !== "ok")
    return { result: "error", message: String(message ?? `its status is ${quote(status)}`) };
  try {
    return {
      result: {
        values: readVector(values, "values", distinct),
        weights: readVector(weights, "weights", distinct),
      },
    };
  } catch (error) {
    if (error instanceof InputError) return { result: "error", message: error.message };
    throw error;
  }
}

/** As the protocol allows, a scalar may stand for a list of one, and a column for a list. */
function readVector(field: unknown, name: string, length: number): Rational[] {
  const entries =
    field instanceof Float64Array || field instanceof Float32Array ? [...field] : [field ?? []].flat(2);
  if (entries.length !== length) throw new InputError(`it gave ${entries.length} ${name} for ${length}`);
  return entries.map((entry, i) => readNumber(entry, `${name}[${i}]`));
}
