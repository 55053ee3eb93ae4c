import { expect, test } from "vitest";
import { coloursFor } from "../../../cli/output/colour.js";

test.each([
  [true, {}, true],
  [false, {}, false],
  [false, { CI: "true" }, false],
  [true, { NO_COLOR: "1" }, false],
  [true, { NO_COLOR: "" }, true],
  [true, { TERM: "dumb" }, false],
  [false, { FORCE_COLOR: "1" }, true],
  [true, { FORCE_COLOR: "0" }, false],
  [true, { FORCE_COLOR: "1", NO_COLOR: "1" }, false],
])("terminal: %s, environment: %j, coloured: %s", (isTTY, environment, coloured) => {
  expect(coloursFor({ isTTY }, environment).red("x") !== "x").toBe(coloured);
});
