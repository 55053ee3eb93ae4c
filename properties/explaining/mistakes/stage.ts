import { distinctOf } from "../../features/measure.js";
import { type Exchange, isAnswered } from "../../judging/exchange.js";
import { estimatedMoments } from "../../ops/moments/bounds.js";
import type { Request } from "../../ops/shapes.js";
import type { Diagnosis } from "../../running/result.js";
import type { Inquiry } from "../inquiry.js";

export interface Location {
  stage?: Diagnosis["stage"];
  /** How that is known, as a sentence. */
  evidence?: string;
  /** Whether the candidate's own `moments` answered. */
  hasMoments?: boolean;
  /** Wrong answers of the candidate's own `moments`, on the spectra that failed. */
  wrongMoments: Exchange[];
}

const PROBES = 8;

/** The answers to some requests, or undefined if the candidate does not have their op. */
async function probe(
  requests: Request[],
  inquiry: Inquiry,
): Promise<{ wrong: Exchange[]; mostly: boolean } | undefined> {
  const exchanges: Exchange[] = [];
  for (const request of requests) {
    const exchange = await inquiry.probe(request);
    if (exchange && !["unsupported", "declined"].includes(exchange.answer.status)) exchanges.push(exchange);
  }
  const wrong = exchanges.filter(({ judgement }) => judgement.fault);
  // Some adapters answer an op that they lack with an error.
  return exchanges.some(isAnswered) ? { wrong, mostly: 2 * wrong.length >= exchanges.length } : undefined;
}

/** Finds where an estimate goes wrong, by putting each stage of the failed requests to the candidate's own ops. */
export async function locate(failures: Exchange[], inquiry: Inquiry): Promise<Location> {
  const { op } = failures[0].request;
  if (op === "moments") return { stage: "moments", wrongMoments: [] };
  if (op === "invert") return { stage: "inversion", wrongMoments: [] };
  if (op !== "estimate" && op !== "estimateEqual" && op !== "estimateKnown") return { wrongMoments: [] };

  const firstStages = failures
    .filter(({ recipe }) => !recipe)
    .slice(0, PROBES)
    .flatMap(({ request }) => {
      if (!("eigenvalues" in request)) return [];
      const order = op === "estimate" ? 2 * distinctOf(request) - 1 : distinctOf(request);
      return [{ op: "moments", eigenvalues: request.eigenvalues, samples: request.samples, order } as const];
    });
  const moments = await probe(firstStages, inquiry);
  if (moments?.mostly) {
    return {
      stage: "moments",
      evidence: "Its moments are wrong on the same spectra.",
      hasMoments: true,
      wrongMoments: moments.wrong,
    };
  }
  const secondStages = (op === "estimate" ? firstStages : []).map(
    (each) =>
      ({
        op: "invert",
        moments: estimatedMoments(each, each.order, inquiry.scope.accuracy).exact.map(Number),
      }) as const,
  );
  const inversion = await probe(secondStages, inquiry);
  const found = (evidence: string, stage?: Diagnosis["stage"]) => ({
    stage,
    evidence,
    hasMoments: moments !== undefined,
    wrongMoments: [],
  });
  if (inversion?.mostly) return found("Its invert is wrong on their exact moments.", "inversion");
  if (moments && inversion)
    return found("Its moments and invert are right on these cases, so look at how it joins them.");
  if (moments) return found("Its moments are right on the same spectra.", "inversion");
  if (inversion) return found("Its invert is right on their exact moments.", "moments");
  return found("Support the op moments too, and the stage can be told.");
}
