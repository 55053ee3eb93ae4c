// Remakes the pictures of docs/precision.md: runs that page's commands, and photographs figures of their output.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium } from "playwright-core";

const pictures = [
  { name: "errors", file: "model.html", title: "Rounding or sampling?" },
  { name: "losses", file: "model.html", title: "Digits lost in each arithmetic" },
  { name: "digits", file: "gap.html", title: "Correct digits" },
  { name: "own", file: "gap.html", title: "Each algorithm's own accuracy" },
  { name: "map", file: "grid.html", title: "Correct digits: built-in" },
  { name: "needed", file: "grid.html", title: "Decimal digits needed for 6 correct" },
];

const commands = readFileSync("docs/precision.md", "utf8").matchAll(
  /^eigenoracle (precision .* --html \S+)$/gm,
);
const executablePath =
  process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const folder = mkdtempSync(join(tmpdir(), "eigenoracle-"));
const browser = await chromium.launch({ executablePath });
try {
  for (const [, words] of commands) {
    execFileSync(process.execPath, [resolve("dist/cli/main.js"), ...words.split(" ")], { cwd: folder });
  }
  const page = await browser.newPage({ viewport: { width: 500, height: 800 } });
  for (const { name, file, title } of pictures) {
    await page.setContent(readFileSync(join(folder, file), "utf8"));
    const figure = page.locator("figure", { has: page.getByText(title, { exact: true }) }).first();
    await figure.screenshot({ path: `docs/images/precision-${name}.png` });
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
