import { spawn, spawnSync } from "node:child_process";
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { checkWritable, writeFile } from "../../../cli/output/write-file.js";
import { scratchFolder } from "../../command.js";

test("replaces a file with a new one and leaves nothing beside it", () => {
  const folder = scratchFolder();
  const path = join(folder, "report.json");
  writeFile(path, "old");
  const { ino } = statSync(path);
  writeFile(path, "new");
  expect(readFileSync(path, "utf8")).toBe("new");
  expect(statSync(path).ino).not.toBe(ino);
  expect(readdirSync(folder)).toEqual(["report.json"]);
});

test("writes through a symbolic link", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "target"), "old");
  symlinkSync("target", join(folder, "link"));
  writeFile(join(folder, "link"), "new");
  expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, "target"), "utf8")).toBe("new");
});

test("writes into a named pipe without replacing it", async () => {
  const pipe = join(scratchFolder(), "pipe");
  spawnSync("mkfifo", [pipe]);
  const reader = spawn("cat", [pipe]);
  writeFile(pipe, "report");
  expect(await text(reader.stdout)).toBe("report");
  expect(statSync(pipe).isFIFO()).toBe(true);
});

test("names what is wrong with a path, and creates nothing", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "file"), "");
  expect(() => checkWritable("")).toThrow("name is empty");
  expect(() => checkWritable(folder)).toThrow("it is a folder");
  expect(() => checkWritable(join(folder, "new/"))).toThrow("it is a folder");
  expect(() => checkWritable(join(folder, "missing/report"))).toThrow("its folder does not exist");
  expect(() => checkWritable(join(folder, "file/report"))).toThrow("is not a folder");
  checkWritable(join(folder, "report"));
  expect(readdirSync(folder)).toEqual(["file"]);
});
