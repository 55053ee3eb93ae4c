import * as right from "../../../dist/src/index.js";
import { altered, cached, dodging, eachEntry, misread, total } from "./steps.js";

const covariances = ["momentCovariance", "covariance", "mestreCovariance"];
const entries = (op, change) => () =>
  altered(op, ({ matrix }, fields) => ({
    matrix: eachEntry(matrix, (entry, k, l) => change(entry, k, l, fields, matrix)),
  }));
const moment = ({ values, weights }, k) => total(values.map((value, i) => weights[i] * value ** k));
const wrongFormula = { nature: "wrong-formula" };

export const fluctuationFaults = [
  {
    name: "the real-data factor of 2",
    ops: covariances,
    make: () => Object.assign({}, ...covariances.map((op) => misread(op, () => ({ field: "real" })))),
    diagnosis: { mistake: "real-data-factor" },
  },
  {
    name: "c inverted in the covariances",
    ops: ["momentCovariance", "covariance"],
    make: () =>
      Object.assign({}, ...covariances.map((op) => misread(op, ({ ratio }) => ({ ratio: 1 / ratio })))),
    diagnosis: { mistake: "ratio-inverted" },
  },
  {
    name: "V scaled for N, not M",
    ops: ["momentCovariance"],
    make: entries("momentCovariance", (entry, _k, _l, { ratio }) => entry * ratio ** 2),
    diagnosis: wrongFormula,
  },
  {
    name: "V from the logarithm's first term",
    ops: ["momentCovariance"],
    make: entries(
      "momentCovariance",
      (_, k, l, fields) => ((k + 1) * (l + 1) * moment(fields, k + l + 2)) / fields.ratio,
    ),
    diagnosis: wrongFormula,
  },
  {
    name: "V₆₆ without its last term",
    ops: ["momentCovariance"],
    make: entries("momentCovariance", (entry, k, l, fields) =>
      k === 5 && l === 5 ? entry - 6 * fields.ratio ** 4 * moment(fields, 2) ** 6 : entry,
    ),
    diagnosis: {},
  },
  {
    name: "V's upper triangle only",
    ops: ["momentCovariance"],
    make: entries("momentCovariance", (entry, k, l) => (k > l ? 0 : entry)),
    diagnosis: wrongFormula,
  },
  {
    name: "a cache of V that forgets c",
    ops: ["momentCovariance"],
    make: () => cached("momentCovariance", ({ values, weights, order }) => [values, weights, order]),
    diagnosis: { nature: "state" },
  },
  {
    name: "the blocks of Θ swapped",
    ops: ["covariance"],
    make: entries("covariance", (_, k, l, { values }, matrix) =>
      matrix.at(k - values.length).at(l - values.length),
    ),
    diagnosis: { mistake: "blocks-swapped" },
  },
  {
    name: "the Jacobian without its weights",
    ops: ["covariance"],
    make: entries("covariance", (entry, k, l, { weights }) => {
      const factor = (j) => weights[j - weights.length] ?? 1;
      return entry * factor(k) * factor(l);
    }),
    diagnosis: wrongFormula,
  },
  {
    name: "the sign of Θ's cross blocks",
    ops: ["covariance"],
    make: entries("covariance", (entry, k, l, { values }) =>
      k < values.length === l < values.length ? entry : -entry,
    ),
    diagnosis: wrongFormula,
  },
  {
    name: "Θ scaled back wrongly",
    ops: ["covariance"],
    make: () => misread("covariance", ({ values }) => ({ values: values.map((value) => value / values[0]) })),
    diagnosis: wrongFormula,
  },
  {
    name: "entries of Θ below 1e-9 cleared",
    ops: ["covariance"],
    make: entries("covariance", (entry) => (Math.abs(entry) < 1e-9 ? 0 : entry)),
    diagnosis: {},
  },
  {
    name: "Θ in float32",
    ops: ["covariance"],
    make: entries("covariance", (entry) => Math.fround(entry)),
    diagnosis: { mistake: "single-precision" },
  },
  {
    name: "Θ refused for c > 1",
    ops: ["covariance"],
    make: () => dodging("covariance", ({ ratio }) => ratio > 1),
    diagnosis: { nature: "wrong-status" },
  },
  {
    name: "Mestre's covariance without correlations",
    ops: ["mestreCovariance"],
    make: entries("mestreCovariance", (entry, k, l) => (k === l ? entry : 0)),
    diagnosis: wrongFormula,
  },
  {
    name: "Mestre's variances to first order in c",
    ops: ["mestreCovariance"],
    make: entries("mestreCovariance", (entry, k, l, { values, weights, ratio }) =>
      k === l ? values[k] ** 2 / (ratio * weights[k]) : entry,
    ),
    diagnosis: wrongFormula,
  },
  {
    name: "Mestre's covariance to 7 digits",
    ops: ["mestreCovariance"],
    make: entries("mestreCovariance", (entry, k, l) => entry * (1 + 1e-7 * Math.cos(k + l))),
    diagnosis: { nature: "lost-digits" },
  },
  {
    name: "the paper's Θ for Mestre's",
    ops: ["mestreCovariance"],
    make: () => ({ mestreCovariance: right.knownCovariance }),
    diagnosis: wrongFormula,
  },
];
