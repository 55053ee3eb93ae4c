import { expect, test } from "vitest";
import { wrap } from "../../../cli/output/wrap.js";

test("wrap fills each line, and keeps a long word whole", () => {
  expect(wrap("one two six a-very-long-word end", 7)).toBe("one two\nsix\na-very-long-word\nend");
});
