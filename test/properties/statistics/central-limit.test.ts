// The central limit theorems, on the draws of `assess`: the whole of Θ, and the shape of each error. Each model costs
// two checks, so all together have a false-alarm rate under 2e-7. Each must also fail when Θ is 30% off.

import { expect, test } from "vitest";
import { assess } from "../../../properties/index.js";
import {
  covariance,
  estimate,
  estimateKnown,
  knownCovariance,
  mestre,
  mestreCovariance,
} from "../../../src/index.js";
import { limitOf } from "../../../src/simulation/sampled-model.js";
import { some } from "../../effort.js";
import { seed } from "../../seed.js";
import { centralLimitTrials, checkCovariance, checkNormality } from "../../statistics/central-limit.js";
import { violations } from "../../statistics/comparison.js";
import { isNearLimit } from "../../statistics/finite-size.js";

const estimators = { estimate, estimateKnown, mestre };
const laws = { estimate: covariance, estimateKnown: knownCovariance, mestre: mestreCovariance };

test.each(
  some([
    ["estimate", "real", [1, 3], [30, 32]],
    ["estimate", "complex", [1, 2, 4], [16, 18, 16]],
    ["estimateKnown", "complex", [1, 3], [16, 20]],
    ["mestre", "complex", [1, 8], [18, 16]],
  ]),
)("%s on %s data from %j: Θ and normal errors", async (op, field, values, multiplicities) => {
  // M rises by a tenth at a time, which keeps c as large as the allowances let it be.
  const model = { values, multiplicities, samples: 100 };
  const limit = () => laws[op]({ ...limitOf(model), field });
  while (!isNearLimit(model, limit(), field)) model.samples = Math.ceil(1.1 * model.samples);
  const { matrix, bias } = limit();
  const inOrder = (found) => [...(op === "estimate" ? found.weights : []), ...found.values];
  const truth = inOrder(limitOf(model));
  const errors = [];
  const recording = (request) => {
    const found = estimators[op](request);
    errors.push(found.values && inOrder(found).map((entry, i) => model.samples * (entry - truth[i])));
    return null;
  };
  await assess(recording, {
    ...model,
    op,
    law: `${field}-gaussian`,
    seed,
    draws: centralLimitTrials,
    references: false,
  });

  const findings = (scale, mean = bias) => {
    const options = {
      errors: errors.map((error) => error?.map((entry, i) => entry - mean[i])),
      covariance: matrix.map((row) => row.map((entry) => scale * entry)),
    };
    return [checkCovariance(options), checkNormality(options)].map(violations);
  };
  expect(findings(1)).toEqual([[], []]);
  for (const scale of [0.7, 1.3]) expect(findings(scale), `${scale} Θ`).not.toContainEqual([]);
  if (field === "real") expect(findings(1, [0, 0, 0, 0])[1], "without the bias").not.toEqual([]);
});
