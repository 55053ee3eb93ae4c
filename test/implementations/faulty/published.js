// Stand-ins for the ways in which published code behaves. Each is our own code, with the grade and region that it is due.
import { BreakdownError } from "../../../dist/properties/asking/candidate.js";
import * as right from "../../../dist/src/index.js";
import { mestreByBisection } from "./mestre.js";
import {
  altered,
  ascending,
  eachEntry,
  fromMoments,
  paperInversion,
  range,
  refusal,
  scaledByMean,
  solve,
  total,
} from "./steps.js";

/** A right op that throws wherever `isForeign` holds. */
const raising = (op, isForeign, error = new Error("not implemented")) => ({
  [op](fields) {
    const answer = { ...right }[op](fields);
    if (isForeign(fields, answer)) throw error;
    return answer;
  },
});

const hasTies = ({ eigenvalues }) =>
  eigenvalues.some((value, j) => value > 0 && value === eigenvalues[j - 1]);
const isWhole = (value) => Math.abs(value - Math.round(value)) < 1e-15 * value;
const hasWholeForm = ({ weights, ratio }) =>
  range(1000, (k) => k + 1).some((N) => [N / ratio, ...weights.map((weight) => weight * N)].every(isWhole));

export const smoothed = (height) => ({
  density({ points, ...model }) {
    const { transform } = right.stieltjes({
      ...model,
      points: points.map((re) => ({ re, im: height(re, model) })),
    });
    return { density: transform.map(({ im }) => im / Math.PI) };
  },
});

/** Each edge moved to the nearest node of a grid that spans the support. Intervals that then touch are one. */
function supportOnGrid(fields, nodes = 25_000) {
  const { intervals } = right.support(fields);
  const step = (1.1 * fields.values.at(-1) * (1 + Math.sqrt(fields.ratio)) ** 2) / nodes;
  const kept = [];
  for (const [low, high] of intervals.map((edges) => edges.map((edge) => step * Math.round(edge / step)))) {
    kept.push([kept.at(-1)?.[1] === low ? kept.pop()[0] : low, high]);
  }
  return { intervals: kept };
}

/** The density at the nodes of a geometric grid, joined by straight lines. */
function densityOnGrid({ points, ...model }, step = 1e-3 * Math.min(1, Math.sqrt(model.ratio))) {
  const below = points.map((x) => Math.exp(step * Math.floor(Math.log(x) / step)));
  const [low, high] = [1, Math.exp(step)].map(
    (factor) => right.density({ ...model, points: below.map((x) => x * factor) }).density,
  );
  return {
    density: points.map((x, j) => low[j] + ((high[j] - low[j]) * (x / below[j] - 1)) / Math.expm1(step)),
  };
}

/** Wheeler's recurrence gives up on a node whose norm is below a threshold, and leaves zeros in its place. */
export function withCutOff({ moments }) {
  const size = moments.length / 2;
  if (size === 1 || Math.abs(moments[2] - moments[1] ** 2) >= 1e-12) return right.invert({ moments });
  return {
    values: range(size, (i) => (i === size - 1 ? moments[1] : 0)),
    weights: range(size, (i) => Number(i === size - 1)),
  };
}

/** On two intervals and c > 1, the gap between them in their place. */
export function gapForSupport(fields) {
  const { intervals } = supportOnGrid(fields);
  return {
    intervals: fields.ratio > 1 && intervals.length === 2 ? [[intervals[0][1], intervals[1][0]]] : intervals,
  };
}

function determinant(matrix) {
  const rows = matrix.map((row) => [...row]);
  let product = 1;
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.findIndex(
      (row, i) => i >= k && rows.slice(k).every((other) => Math.abs(other[k]) <= Math.abs(row[k])),
    );
    if (pivot < 0 || rows[pivot][k] === 0) return 0;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    product *= pivot === k ? rows[k][k] : -rows[k][k];
    for (let i = k + 1; i < rows.length; i++)
      rows[i] = rows[i].map((entry, j, row) => entry - (row[k] / rows[k][k]) * rows[k][j]);
  }
  return product;
}

const solvingBy = (solveHankel) => ({
  invert: ({ moments }) => scaledByMean((scaled) => paperInversion(scaled, { solveHankel }))(moments),
});

const byCramer = (hankel, vector) =>
  vector.map(
    (_, j) =>
      determinant(eachEntry(hankel, (entry, k, l) => (l === j ? vector[k] : entry))) / determinant(hankel),
  );

function byInverse(hankel, vector) {
  const columns = hankel.map((_, j) =>
    solve(
      hankel,
      range(hankel.length, (i) => Number(i === j)),
    ),
  );
  return range(hankel.length, (i) => total(columns.map((column, j) => column[i] * vector[j])));
}

/** What a solver that is stable only in norm does: every entry of the pencil is off by a rounding of its largest. */
function unscaledPencil({ moments }) {
  const noise = Number.EPSILON * Math.max(...moments.slice(0, -1).map(Math.abs));
  const solveHankel = (hankel, vector) =>
    solve(
      eachEntry(hankel, (entry, k, l) => entry + noise * Math.sin(1e9 * Math.log(noise) + 3 * k + l)),
      vector,
    );
  return moments.length === 2 ? right.invert({ moments }) : paperInversion(moments, { solveHankel });
}

/** Lemma 1 by the trapezoidal rule on a circle about zero. */
function onCircle({ eigenvalues, samples, order }, nodes = 64) {
  if (eigenvalues.length > 200) return right.moments({ eigenvalues, samples, order }).moments;
  const [N, radius] = [eigenvalues.length, 3 * eigenvalues.at(-1)];
  const sums = range(order + 1, () => 0);
  for (const angle of range(nodes, (j) => (Math.PI * (j + 0.5)) / nodes)) {
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const squares = eigenvalues.map((value) => (value / radius - x) ** 2 + y * y);
    const re =
      (total(eigenvalues.map((value, j) => (value / radius - x) / squares[j])) - (samples - N) * x) / samples;
    const im = (total(squares.map((square) => y / square)) + (samples - N) * y) / samples;
    for (let k = 2; k <= order; k++)
      sums[k] += Math.hypot(re, im) ** (1 - k) * Math.cos((1 - k) * Math.atan2(im, re) + angle);
  }
  return sums.map((sum, k) =>
    k < 2 ? (total(eigenvalues) / N) ** k : ((-radius) ** k * samples * sum) / (nodes * N * (k - 1)),
  );
}

const restricted = (rightWhere) => ({ grade: "restricted", rightWhere });
const approximate = (cause) => ({ grade: "approximate", cause });

export const standIns = [
  {
    name: "a density for L = 1 only",
    ops: ["density"],
    make: () => raising("density", ({ values }) => values.length > 1),
    ...restricted("L == 1"),
  },
  {
    name: "a density that takes the first value for all",
    ops: ["density"],
    make: () => ({
      density: (fields) => right.density({ ...fields, values: [fields.values[0]], weights: [1] }),
    }),
    grade: "defective",
    rightWhere: "L == 1",
    cause: "one-value",
  },
  {
    name: "moments that take minutes above order 12",
    ops: ["moments"],
    make: () => raising("moments", ({ order }) => order > 12, new BreakdownError("hung", "It timed out.")),
    ...restricted("order <= 12"),
  },
  {
    name: "a support for whole N and M only",
    ops: ["support"],
    make: () => raising("support", (fields) => !hasWholeForm(fields)),
    ...restricted("whole"),
  },
  ...[
    ["raises", undefined],
    ["exits", new BreakdownError("crashed", "It exited with status 0.")],
  ].map(([deed, error]) => ({
    name: `an inversion that ${deed} unless Γ is definite`,
    ops: ["invert"],
    make: () => raising("invert", (_, { status }) => status !== "ok", error),
    ...restricted("admissible"),
  })),
  {
    name: "Mestre's estimator that gives up on ties",
    ops: ["mestre"],
    make: () => raising("mestre", hasTies),
    ...restricted("not ties"),
  },
  {
    name: "a Gauss rule for positive measures",
    ops: ["invert"],
    make: () => ({
      invert({ moments }) {
        const answer = right.invert({ moments });
        const anyway = () =>
          paperInversion(moments, { choose: (roots) => ascending(roots.map(({ re, im }) => re + im)) });
        return answer.status === "ok" ? answer : answer.case === "singular" ? refusal : anyway();
      },
    }),
    grade: "defective",
    rightWhere: "admissible",
  },
  {
    name: "an inversion with a cut-off at 1e-12",
    ops: ["invert"],
    make: () => ({ invert: withCutOff }),
    grade: "defective",
    region: /scale <=? [\d.]+(e-\d+)?/,
    cause: "absolute-cut-off",
  },
  {
    name: "the density at x + 0.001i",
    ops: ["density"],
    make: () => smoothed(() => 1e-3),
    ...approximate("fixed-eta"),
  },
  {
    name: "the density at x + 1e-5·ρ_L·i",
    ops: ["density"],
    make: () => smoothed((_, { values }) => 1e-5 * values.at(-1)),
    ...approximate("fixed-eta"),
    passesAt: 1e-4,
  },
  {
    name: "a density on a grid",
    ops: ["density"],
    make: () => ({ density: densityOnGrid }),
    ...approximate("grid"),
    passesAt: 1e-3,
  },
  {
    name: "a support on a grid",
    ops: ["support"],
    make: () => ({ support: supportOnGrid }),
    ...approximate("grid"),
    passesAt: 1e-4,
  },
  {
    name: "Mestre's zeros to 1e-6",
    ops: ["mestre"],
    make: () => ({ mestre: (fields) => mestreByBisection(fields, { narrow: (above) => 1e-6 * above }) }),
    grade: "defective",
    cause: "tolerance-times-m",
  },
  {
    name: "the gap in place of the support",
    ops: ["support"],
    make: () => ({ support: gapForSupport }),
    grade: "defective",
    region: /c >=? 1/,
  },
  {
    name: "an explicit Γ⁻¹",
    ops: ["invert"],
    make: () => solvingBy(byInverse),
    ...approximate("unstable-solve"),
  },
  {
    name: "Cramer's rule",
    ops: ["invert"],
    make: () => solvingBy(byCramer),
    ...approximate("unstable-solve"),
  },
  {
    name: "a pencil without scaling",
    ops: ["invert"],
    make: () => ({ invert: unscaledPencil }),
    ...approximate("unscaled-pencil"),
  },
  {
    name: "a root finder at an absolute tolerance",
    ops: ["mestre"],
    make: () => ({ mestre: (fields) => mestreByBisection(fields, { narrow: () => 2e-12 }) }),
    grade: "approximate",
    cause: /tolerance/,
  },
  {
    name: "roots to a relative tolerance",
    ops: ["estimateEqual"],
    make: () =>
      altered("estimateEqual", ({ values }) => ({
        values: values.map((value) => value * (1 + 1e-6 * Math.sin(1e9 * Math.log(value)))),
      })),
    ...approximate("early-stop"),
    passesAt: 1e-4,
  },
  {
    name: "a contour of radius 3 λ_max",
    ops: ["moments"],
    make: () => fromMoments(onCircle),
    ...approximate("contour-radius"),
  },
].map((standIn) => ({ diagnosis: {}, isRightFormula: true, ...standIn }));
