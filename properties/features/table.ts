import { type OpName, opNames, shapes } from "../ops/shapes.js";

/** What describes a request. Domains, generators, the search, regions and the report of coverage all read this. */

const withField = (...fields: string[]) =>
  opNames.filter((op) => fields.some((field) => field in shapes[op].request.shape));
const ofSpectra = withField("eigenvalues");
export const ofModels = withField("ratio");

/** Mestre's formula always has a value. */
const ofInversions = withField("moments", "distinct", "multiplicities").filter((op) => op !== "mestre");

interface Feature {
  readonly type: "count" | "size" | "flag";
  readonly meaning: string;
  readonly ops: readonly OpName[];
  /** The values of an ordinary request, one that any implementation is written for. A flag's are 0 and 1. */
  readonly ordinary: readonly [low: number, high: number];
}

export const features = {
  L: {
    type: "count",
    meaning: "the number of distinct population eigenvalues",
    ops: withField("moments", "distinct", "multiplicities", "values"),
    ordinary: [1, 3],
  },
  order: {
    type: "count",
    meaning: "the highest moment",
    ops: withField("order"),
    ordinary: [1, 5],
  },
  c: { type: "size", meaning: "N/M", ops: [...ofSpectra, ...ofModels], ordinary: [0.01, 0.9] },
  N: { type: "count", meaning: "the dimension", ops: ofSpectra, ordinary: [2, 100] },
  M: { type: "count", meaning: "the number of samples", ops: ofSpectra, ordinary: [3, 1000] },
  scale: {
    type: "size",
    meaning: "the largest eigenvalue or value; for invert, the largest root in size",
    ops: opNames,
    ordinary: [0.5, 50],
  },
  spread: {
    type: "size",
    meaning: "the largest over the smallest that is not zero",
    ops: opNames,
    ordinary: [1, 300],
  },
  gap: {
    type: "size",
    meaning: "the least distance between distinct neighbours over the larger of them; 1 for a single one",
    ops: opNames,
    ordinary: [0.005, 2],
  },
  weight: {
    type: "size",
    meaning: "the smallest weight in size",
    ops: withField("moments", "multiplicities", "weights"),
    ordinary: [0.05, 1],
  },
  ties: { type: "flag", meaning: "a non-zero eigenvalue repeats", ops: ofSpectra, ordinary: [0, 0] },
  zeros: { type: "flag", meaning: "an eigenvalue is zero", ops: ofSpectra, ordinary: [0, 0] },
  admissible: {
    type: "flag",
    meaning: "the exact solution is real, distinct and positive",
    ops: ofInversions,
    ordinary: [1, 1],
  },
  separable: {
    type: "flag",
    meaning: "the limiting law has one interval for each value",
    ops: ofModels,
    ordinary: [0, 1],
  },
  whole: {
    type: "flag",
    meaning: "the model is that of whole multiplicities and a whole M, with N ≤ 1,000",
    ops: ofModels,
    ordinary: [0, 1],
  },
} as const satisfies Record<string, Feature>;

export type FeatureName = keyof typeof features;
export const featureNames = Object.keys(features) as [FeatureName, ...FeatureName[]];

/** Some features with their values. A flag is 0 or 1. */
export type Features = Partial<Record<FeatureName, number>>;

export function hasFeature(op: OpName, name: FeatureName): boolean {
  return (features[name].ops as readonly OpName[]).includes(op);
}

export function featureNamesOf(op: OpName): FeatureName[] {
  return featureNames.filter((name) => hasFeature(op, name));
}

export function entriesOfFeatures(given: Features): [FeatureName, number][] {
  return featureNames.flatMap((name) => (given[name] === undefined ? [] : [[name, given[name]]]));
}

export function isOrdinary(given: Features): boolean {
  return entriesOfFeatures(given).every(([name, value]) => {
    const [low, high] = features[name].ordinary;
    return value >= low && value <= high;
  });
}
