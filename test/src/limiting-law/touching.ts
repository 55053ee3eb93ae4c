import { support } from "../../../src/index.js";

/** The neighbouring doubles c between which a model of several values stops being separable. */
export function touchingRatio(model) {
  let [apart, merged] = [1e-17, 1e17];
  for (;;) {
    const ratio = merged > 2 * apart ? Math.sqrt(apart * merged) : (apart + merged) / 2;
    if (ratio === apart || ratio === merged) return { apart, merged };
    if (support({ ...model, ratio }).separable) apart = ratio;
    else merged = ratio;
  }
}
