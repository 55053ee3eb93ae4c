import { pathToFileURL } from "node:url";
import { beforeAll, describe } from "vitest";
import { isThorough } from "../effort.js";
import { copyWorkingTree, folders, install, run, testCommands } from "./project.js";

describe.runIf(isThorough)("installed from a git URL", () => {
  const { source, project } = folders();

  // The repository holds no dist/, so npm has to build the package from its sources.
  beforeAll(async () => {
    await copyWorkingTree(source);
    const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
    const git = (...args) => run(source, "git", ...settings.flatMap((setting) => ["-c", setting]), ...args);
    await git("init");
    await git("add", "--all");
    await git("commit", "--message", "Copy the working tree");
    await install(project, `git+${pathToFileURL(source)}`);
  });

  testCommands(project);
});
