import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { ChildCandidate } from "../../../cli/protocol/child-candidate.js";
import { scratchFolder } from "../../command.js";
import { candidate } from "../verify/run-verify.js";

const request = { op: "moments", eigenvalues: [1, 2], samples: 4, order: 1 };

function start(command, options) {
  const child = new ChildCandidate(command, { timeout: 60, ...options });
  onTestFinished(() => child.stop());
  return child;
}

test.each([
  ["twice", "unreadable", /answered already/],
  ["no-newline", "unreadable", /no newline at its end/, { timeout: 1.5 }],
  ["cut-short", "crashed", /exited with status 4/],
  ["one-answer", "crashed", /status 0 after 1 answer\./],
  ["closed-output", "crashed", /closed its standard output/],
  ["killed", "crashed", /killed by SIGKILL/],
])("%s is named, and its last words are kept", async (fault, kind, cause, options = undefined) => {
  const child = start(candidate(fault), options);
  const twoAnswers = child.ask(request).then(() => child.ask({ op: "invert", moments: [1, 2] }));
  await expect(twoAnswers).rejects.toMatchObject({ kind, message: expect.stringMatching(cause) });
  expect(child.standardError()).toBe("last words\n");
});

test.each([
  ["missing", /was not found/],
  ["plain.txt", /permission is denied/],
  ["windows.sh", /#! line/],
])("%s cannot start", async (program, cause) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "plain.txt"), "");
  writeFileSync(join(folder, "windows.sh"), "#!/bin/sh\r\n", { mode: 0o755 });
  const refusal = { kind: "cannot-start", message: expect.stringMatching(cause) };
  await expect(start([join(folder, program)]).ask(request)).rejects.toMatchObject(refusal);
});

test("a byte-order mark, CRLF, blank lines and a boxed id are no fault", async () => {
  const child = start(candidate("quirks"));
  for (const _ of [1, 2]) expect((await child.ask(request)).moments).toEqual([1, 1.5]);
});

test("a fresh copy starts at request 1, unless the program cannot run twice at once", async () => {
  const ids = [];
  for (const child of [start(candidate("none")), start(candidate("locked", join(scratchFolder(), "lock")))]) {
    await child.ask(request);
    ids.push((await child.askAfresh(request)).id);
  }
  expect(ids).toEqual([1, 2]);
});

test("a slow first answer draws a hint, and fails nothing", async () => {
  const onSlowStart = vi.fn();
  expect((await start(candidate("slow-start"), { onSlowStart }).ask(request)).status).toBe("ok");
  expect(onSlowStart).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/waiting up to 120 s.*flush/));
});
