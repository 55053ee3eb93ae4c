// A user's program. It is compiled and run in a project that has installed the package.
import { drawEigenvalues, type EstimateOptions, estimate, moments } from "eigenoracle";
import { invert } from "eigenoracle/oracles";
import { modelArbitrary, type RunResult, verify } from "eigenoracle/properties";
import { studyPrecision } from "eigenoracle/studies";

const samples = 4000;
const eigenvalues = drawEigenvalues({ values: [1, 9], multiplicities: [20, 20], samples, seed: 1 });
const options: EstimateOptions = { eigenvalues, samples, distinct: 2 };
const fast = estimate(options);
const exact = invert({ moments: [1, 2, "5", "14"], digits: 20 });
const run: RunResult = await verify({ moments }, { profile: "quick" });
const study = await studyPrecision({ values: ["1", "1.01", "1.02"] });

const rounded: number[] = fast.status === "ok" ? fast.values.map(Math.round) : [];
const proved: string[] = exact.status === "ok" ? exact.values : [];
const condition = Number(study.conditionNumber).toExponential(3);
console.log(JSON.stringify({ rounded, proved, verdict: run.verdict, condition }));

/** Never called. The compiler must refuse each line, which it would not do if a type had decayed to `any`. */
export function mistakes(): void {
  // @ts-expect-error: `distinct` is missing.
  estimate({ eigenvalues, samples });
  // @ts-expect-error: there may be no solution.
  estimate(options).values;
  // @ts-expect-error: there is no such route.
  invert({ moments: [1, 2], route: "guess" });
  // @ts-expect-error: there is no such op.
  verify({ moments }, { ops: ["guess"] });
  // @ts-expect-error: a model has no such field.
  modelArbitrary().map((model) => model.guess);
  // @ts-expect-error: `values` is a list.
  studyPrecision({ values: 1 });
}
