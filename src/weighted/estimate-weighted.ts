import { InputError } from "../input/input-error.js";
import { normalQuantile } from "../statistics/normal.js";
import { deviation, type GoodnessOfFit, linearize, testFit } from "./inference.js";
import { T } from "./points.js";
import { type Problem, poseProblem } from "./problem.js";
import { refine, roughFits, roughKnownFit, type Solution } from "./search.js";

export interface EstimateWeightedOptions {
  readonly eigenvalues: ArrayLike<number>;
  readonly samples: number;
  readonly distinct?: number;
  readonly field?: "real" | "complex";
  readonly multiplicities?: readonly number[];
  readonly level?: number;
}

export interface WeightedEstimate {
  readonly status: "ok";
  readonly distinct: number;
  readonly values: number[];
  readonly weights: number[];
  readonly standardErrors: { readonly values: number[]; readonly weights: number[] };
  readonly intervals: {
    readonly level: number;
    readonly values: [number, number][];
    readonly weights: [number, number][];
  };
  readonly converged: boolean;
  readonly identifiable: boolean[];
  readonly goodnessOfFit: GoodnessOfFit;
  readonly selection: {
    readonly by: "caller" | "test";
    readonly candidates: (GoodnessOfFit & { readonly distinct: number })[];
  };
}

function solutions(problem: Problem, distinct?: number): Solution[] {
  if (problem.multiplicities) return [refine(problem, roughKnownFit(problem, problem.multiplicities))];
  const fits = roughFits(problem);
  if (distinct) {
    for (let k = 1; k < distinct; k++) fits.next();
    return [refine(problem, fits.next().value)];
  }
  const all: Solution[] = [];
  const price = T.pen * Math.log(Math.max(problem.sample.dimension, 100));
  for (let k = 1; k <= Math.min(problem.probes.length, problem.sample.eigenvalues.length); k++) {
    const solution = refine(problem, fits.next().value);
    all.push(solution);
    const least = Math.min(...all.map(({ fit }) => fit.cost + price * fit.values.length));
    if (
      least < price * (k + 1) ||
      (least < solution.fit.cost + price * k && testFit(problem, solution).pValue > 1e-3)
    )
      break;
  }
  return all;
}

export function estimateWeighted(options: EstimateWeightedOptions): WeightedEstimate {
  const { samples, field = "complex", multiplicities, level = 0.95 } = options;
  const distinct = multiplicities?.length ?? options.distinct;
  const sorted = Float64Array.from(options.eigenvalues).sort();
  const dimension = sorted.length;
  if (!(sorted[dimension - 1] > 0)) throw new InputError("All eigenvalues are zero.");
  const unit = 2 ** Math.floor(Math.log2(sorted[dimension - 1]));
  const eigenvalues = sorted
    .slice(-samples)
    .filter((x) => x > 0)
    .map((x) => x / unit);
  const problem = poseProblem({ eigenvalues, dimension, samples }, field, distinct ?? 1, multiplicities);
  const all = solutions(problem, distinct);
  const price = T.pen * Math.log(Math.max(dimension, 100));
  const best = all.reduce((a, b) =>
    b.fit.cost + price * b.fit.values.length < a.fit.cost + price * a.fit.values.length ? b : a,
  );
  const { fit } = best;
  const size = fit.values.length;
  const linear = linearize(problem, best);
  const relative = fit.values.map((_, i) => deviation(linear, i));
  const weights = fit.counts.map((count) => count / dimension);
  const weightErrors = weights.map((_, i) =>
    multiplicities
      ? 0
      : deviation(linear, i < size - 1 ? size + i : -1, i > 0 ? size + i - 1 : -1) / dimension,
  );
  const z = normalQuantile((1 + level) / 2);
  const values = fit.values.map((value) => value * unit);
  return {
    status: "ok",
    distinct: size,
    values,
    weights,
    standardErrors: { values: values.map((value, i) => value * relative[i]), weights: weightErrors },
    intervals: {
      level,
      values: values.map((value, i) => [
        value * Math.exp(-z * relative[i]),
        value * Math.exp(z * relative[i]),
      ]),
      weights: weights.map((weight, i) => [
        Math.max(0, weight - z * weightErrors[i]),
        Math.min(1, weight + z * weightErrors[i]),
      ]),
    },
    converged: best.converged,
    identifiable: weights.map((weight, i) => weight > 2 * weightErrors[i] && relative[i] < 0.5),
    goodnessOfFit: testFit(problem, best),
    selection: {
      by: distinct ? "caller" : "test",
      candidates: all.map((solution) => ({
        distinct: solution.fit.values.length,
        ...testFit(problem, solution),
      })),
    },
  };
}
