import { accessSync, constants, realpathSync, type Stats, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";

const causes: Record<string, string> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "its folder does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EROFS: "the file system is read-only",
};

/** Throws if `writeFile` would refuse the path. Call it before long work. It creates and changes nothing. */
export function checkWritable(path: string): void {
  if (path === "") throw new Error("cannot write a file whose name is empty");
  explainErrors(path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new Error(causes.EISDIR);
    if (existing) accessSync(path, constants.W_OK);
    if (isStream(existing)) return;
    const folder = dirname(existing ? realpathSync(path) : path);
    if (!statSync(folder).isDirectory()) throw new Error(causes.ENOTDIR);
    accessSync(folder, constants.W_OK);
  });
}

/** Replaces a file in one step, so that a reader finds the old content or the new and never a part. */
export function writeFile(path: string, content: string | Buffer): void {
  checkWritable(path);
  explainErrors(path, () => {
    if (isStream(statSync(path, { throwIfNoEntry: false }))) writeFileSync(path, content);
    else writeFileAtomic.sync(path, content);
  });
}

/** A device or a named pipe must be written to in place: renaming a file over it would destroy it. */
function isStream(existing: Stats | undefined): boolean {
  return existing !== undefined && !existing.isFile();
}

function explainErrors(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot write ${path}: ${causes[code] ?? message}`, { cause: error });
  }
}
