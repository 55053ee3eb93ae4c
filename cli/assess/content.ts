import { describeRate } from "../../properties/statistics/reporting/conclusion.js";
import { referenceLabels } from "../../properties/statistics/reporting/findings.js";
import {
  type Accuracy,
  type Assessment,
  type Judgement,
  type ModelResult,
  referenceNames,
  type SizeResult,
} from "../../properties/statistics/result.js";
import { describeModel, percent, rounded, span } from "../../properties/statistics/wording.js";
import { dimensionOf } from "../../src/simulation/sampled-model.js";
import { printableLine } from "../output/printable.js";
import type { Tone } from "../pages/blocks.js";

// What every report of an assessment says, as plain text.

export interface Table {
  readonly caption: string;
  readonly header: string[];
  readonly rows: string[][];
  readonly alignment: string;
}

export const tones: Record<Judgement["verdict"], Tone> = {
  pass: "good",
  fail: "bad",
  inconclusive: "warning",
  skipped: "neutral",
};

const absent = "–";

export function describeSettings({ settings: { op, law, seed, where, budget, draws } }: Assessment): string {
  const parts = [
    `op ${op}`,
    `${law} data`,
    `seed ${seed}`,
    where && `where ${where}`,
    budget && `budget ${budget} s`,
    draws && `${draws} draws`,
  ];
  return printableLine(parts.filter(Boolean).join(", "));
}

export function describeAssurance({ falseAlarmRate, power }: Assessment): string {
  return `A true claim fails in at most 1 run of ${Math.round(1 / falseAlarmRate).toLocaleString("en")}. ${power}`;
}

export function modelLabel(model: ModelResult): string {
  return `${describeModel(model)}${model.separable ? "" : ", merged"}`;
}

/** The 95% intervals' coverage, from the worst parameter to the best. */
function coverageSpan({ parameters }: ModelResult): string | undefined {
  const shares = parameters.flatMap(
    ({ coverage, intervalCoverage }) =>
      [intervalCoverage, ...(coverage ?? [])].find((each) => each?.level === 0.95)?.covered ?? [],
  );
  return shares.length > 0 ? span(shares, percent) : undefined;
}

function modelTable({ models }: Assessment): Table {
  const row = (model: ModelResult) => {
    const { sizes, consistency, coverage } = model;
    const answered = sizes.filter(({ medianError }) => medianError !== undefined);
    const ends = (show: (size: SizeResult) => string) =>
      [...new Set([answered[0], answered.at(-1)])].flatMap((size) => (size ? show(size) : [])).join(" → ") ||
      absent;
    const covered = coverageSpan(model);
    return [
      modelLabel(model),
      ends(({ dimension }) => String(dimension)),
      ends(({ medianError = 0 }) => percent(medianError)),
      consistency.rate ? describeRate(consistency.rate) : absent,
      consistency.verdict,
      covered ? `${coverage.verdict}, ${covered}` : coverage.verdict,
    ];
  };
  return {
    caption:
      "The error is the median relative transport distance, and falls like N^−rate. Coverage is at the level 95%.",
    header: ["model", "N", "error", "rate", "consistency", "coverage"],
    rows: models.filter(({ sizes }) => sizes.length > 0).map(row),
    alignment: "lrrrll",
  };
}

function accuracyCell(accuracy?: Accuracy): string {
  if (!accuracy) return absent;
  const { medianError, answered, draws } = accuracy;
  return `${medianError === undefined ? absent : percent(medianError)}${answered < draws ? ` (${draws - answered})` : ""}`;
}

function comparisonTable({ models }: Assessment): Table {
  const compared = models.flatMap((model) => {
    const sizes = model.sizes.filter(({ comparison }) => comparison.candidate);
    const size = sizes.find(({ dimension }) => dimension === dimensionOf(model)) ?? sizes.at(-1);
    return size ? { model, ...size } : [];
  });
  const names = referenceNames.filter((name) => compared.some(({ comparison }) => comparison[name]));
  return {
    caption:
      "Median errors on the same draws. Brackets count the draws with no answer. Mestre's is told the multiplicities.",
    header: ["model", "N", "draws", "this one", ...names.map((name) => referenceLabels[name])],
    rows: compared.map(({ model, dimension, comparison }) => [
      describeModel(model),
      String(dimension),
      String(comparison.candidate?.draws),
      ...(["candidate", ...names] as const).map((name) => accuracyCell(comparison[name])),
    ]),
    alignment: "lrrrrrrrr",
  };
}

export function parameterTable({ parameters, parametersAt }: ModelResult): Table {
  const shown = (figure: number | undefined) => (figure === undefined ? absent : rounded(figure, 3));
  return {
    caption: `At N = ${parametersAt}. "Limit" is the limit law of the paper's estimator, and "best" the least deviation that is known.`,
    header: [
      "parameter",
      "truth",
      "bias",
      "limit",
      "deviation",
      "limit",
      "best",
      "skewness",
      "excess kurtosis",
    ],
    rows: parameters.map(({ name, truth, bias, deviation, limit, skewness, excessKurtosis }) => [
      name,
      ...[
        truth,
        bias,
        limit?.bias,
        deviation,
        limit?.deviation,
        limit?.bestDeviation,
        skewness,
        excessKurtosis,
      ].map(shown),
    ]),
    alignment: "lrrrrrrrr",
  };
}

export const tablesOf = (result: Assessment) =>
  [modelTable(result), comparisonTable(result)].filter(({ rows }) => rows.length > 0);

/** The checks, and then the findings, which have no verdict. */
export function statementsOf({
  checks,
  findings,
}: Assessment): { id: string; verdict?: Judgement["verdict"]; summary: string }[] {
  return [...checks, ...findings].map((statement) => ({
    ...statement,
    summary: printableLine(statement.summary),
  }));
}
