import { isOrdinary } from "../features/table.js";
import { GROSS } from "../judging/compare.js";
import { type Exchange, isAnswered } from "../judging/exchange.js";
import type { Diagnosis, Grade } from "../running/result.js";
import type { Cause } from "./causes/cause.js";
import { type Incident, isNumerical, isSilent } from "./incident.js";

/** What is known of why an op goes wrong. */
export interface Reasons {
  readonly mistake?: Diagnosis;
  readonly causes: Cause[];
}

/** On an ordinary request, an error this large with no approximation behind it is the formula's. */
const FORMULA_ERROR = GROSS / 3;

/** The share of the ordinary requests that must show it. A mistake may spare L = 1, equal weights and the first moment. */
const FORMULA_SHARE = 0.3;

/**
 * Lost digits come by degrees. If this share of the errors are gross, the small ones are the same fault. A lower share
 * shows that where most ordinary requests are right.
 */
const GROSS_SHARE = { anywhere: 0.6, local: 0.15 };

const isOfFormula = (mistake?: Diagnosis) =>
  mistake?.mistake !== undefined && mistake.nature !== "lost-digits";

/** An error that is gross, or at least this large and four digits beyond its tolerance. */
const FAR_OFF = 1e-4;
const isFarOff = ({
  kind,
  error,
  exchange: {
    judgement: { measurement },
  },
}: Incident) =>
  isSilent(kind) ||
  (error >= FAR_OFF && measurement !== undefined && measurement.required - measurement.digits >= 4);

const isMiscounted = ({ exchange }: Incident) =>
  exchange.expectation.kind === "solution" && !exchange.judgement.measurement;

const asWrong = (incident: Incident): Incident => ({
  ...incident,
  kind: isMiscounted(incident) && incident.kind !== "refusal" ? "wrong-count" : "wrong-numbers",
});

/**
 * The judge sees one answer at a time. The whole run shows better which errors are lost digits and which wrong numbers,
 * and where a refusal has the same cause as they.
 */
export function reclassified(
  incidents: Incident[],
  exchanges: Exchange[],
  { mistake, causes }: Reasons,
): Incident[] {
  const numerical = incidents.filter(({ kind }) => isNumerical(kind));
  const share = (test: (incident: Incident) => boolean) => numerical.filter(test).length / numerical.length;
  const isLocal =
    share(({ exchange }) => isOrdinary(exchange.features)) * numerical.length <
    FORMULA_SHARE * exchanges.filter(({ features }) => isOrdinary(features)).length;
  const isAllOrNothing =
    share(({ error }) => error >= GROSS) >= GROSS_SHARE.anywhere ||
    (isLocal && share(isFarOff) >= GROSS_SHARE.local);
  // A solution that barely fails to exist, or an interval that is barely there, is lost only by code that loses digits elsewhere.
  const isOtherwiseExact = !numerical.some(
    ({ kind, exchange }) => kind === "lost-digits" && exchange.judgement.measurement,
  );
  const losesNone = isOfFormula(mistake) || isOtherwiseExact || (causes.length === 0 && isAllOrNothing);
  // Beside a defect, a slight error is more likely a second habit than the first one's.
  const isOfDefect = ({ error }: Incident) => causes[0]?.isDefect && error >= FAR_OFF;
  return incidents.map((incident) => {
    const { kind, status, standsAlone } = incident;
    if ((!isNumerical(kind) && kind !== "refusal") || standsAlone) return incident;
    const isRounded = mistake?.nature === "lost-digits" && kind !== "nan";
    if (isRounded || causes.some((cause) => cause.accountsFor?.(incident)))
      return { ...incident, kind: "lost-digits" };
    return kind === "lost-digits" && (losesNone || isOfDefect(incident)) && status !== "allowed"
      ? asWrong(incident)
      : incident;
  });
}

/** A wrong formula is one finding, whether it shows in a large error, a small one or a refusal. */
export function underWrongFormula(incidents: Incident[]): Incident[] {
  if (!incidents.some(({ kind }) => isNumerical(kind))) return incidents;
  return incidents.map((each) =>
    each.kind === "lost-digits" || each.kind === "refusal" ? asWrong(each) : each,
  );
}

/** Whether ordinary requests show the formula itself to be wrong. */
export function isWrongFormula(
  incidents: Incident[],
  exchanges: Exchange[],
  { mistake, causes }: Reasons,
): boolean {
  const ordinary = exchanges.filter((each) => isOrdinary(each.features) && isAnswered(each));
  const among = incidents.filter(({ exchange }) => isOrdinary(exchange.features));
  const refusals = among.filter(({ kind }) => kind === "refusal");
  if (causes.length > 0 || mistake?.nature === "lost-digits") return false;
  const showing = among.filter(
    ({ kind, error }) => isNumerical(kind) && (error >= FORMULA_ERROR || isOfFormula(mistake)),
  );
  const counted =
    showing.length +
    (isOfFormula(mistake) || showing.length > 0 || refusals.length === ordinary.length ? refusals.length : 0);
  return counted >= Math.max(1, FORMULA_SHARE * ordinary.length);
}

/** The lowest grade that applies. Code that never gave an answer has none. */
export function gradeOf(incidents: Incident[], exchanges: Exchange[], isWrong: boolean): Grade | undefined {
  const has = (test: (kind: Incident["kind"]) => boolean) => incidents.some(({ kind }) => test(kind));
  if (!exchanges.some(isAnswered)) return undefined;
  if (isWrong) return "wrong";
  if (has(isSilent)) return "defective";
  if (has((kind) => kind === "lost-digits" || kind === "unrepeatable")) return "approximate";
  return incidents.length > 0 ? "restricted" : "right";
}
