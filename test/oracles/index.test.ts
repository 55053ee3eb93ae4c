import { expect, test } from "vitest";
import * as oracles from "../../oracles/index.js";
import { opNames } from "../../properties/ops/shapes.js";

test("every op of the protocol has an oracle under its name", () => {
  expect(Object.keys(oracles)).toEqual(expect.arrayContaining(opNames));
});
