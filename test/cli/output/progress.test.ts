import { expect, test, vi } from "vitest";
import { progressBar } from "../../../cli/output/progress.js";

function linesWritten(terminal) {
  vi.stubEnv("TERM", "xterm");
  const written = [];
  const bar = progressBar("sweep", { ...terminal, write: (text) => written.push(text) });
  for (const done of [0, 500, 501, 1000]) bar.update(done, 1000);
  bar.clear();
  return written.map((text) => text.replace("\r\u001b[K", ""));
}

test("on a terminal it redraws only on a change, and erases itself at the end", () => {
  expect(linesWritten({ isTTY: true })).toEqual([
    `sweep ${"░".repeat(24)} 0%`,
    `sweep ${"█".repeat(12)}${"░".repeat(12)} 50%`,
    "",
  ]);
});

test("it never wraps", () => {
  expect(linesWritten({ isTTY: true, columns: 20 })[0]).toHaveLength(19);
});

test("it writes nothing to a pipe", () => {
  expect(linesWritten({})).toEqual([]);
});
