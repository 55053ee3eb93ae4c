import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium as driver } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { scratchFile } from "./command.js";
import { findChromium } from "./programs.js";

/** Undefined where there is no browser, for `skipIf(!chromium)`. */
export const chromium = findChromium();

function launch() {
  const executablePath = spawnSync("which", [chromium], { encoding: "utf8" }).stdout.trim();
  return driver.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * Opens an HTML file in headless Chromium, until the test ends. Returns Playwright's `page`, and
 * `problems`: every error, dialog and request for anything but the file, and a page wider than its window.
 * Such requests are stopped before they leave the browser.
 */
export async function openPage(file, { colorScheme = "light", width = 1100 } = {}) {
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ colorScheme, viewport: { width, height: 800 } });
  const address = pathToFileURL(file).href;
  const problems = [];
  page.on("pageerror", (error) => problems.push(`error: ${error.message}`));
  page.on("console", (message) => message.type() === "error" && problems.push(`error: ${message.text()}`));
  page.on("dialog", (dialog) => {
    problems.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  await page.route("**", (route) => {
    if (route.request().url() === address) return route.continue();
    problems.push(`request: ${route.request().url()}`);
    return route.abort();
  });
  await page.goto(address);
  const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
  if (pageWidth > width) problems.push(`overflow: the page is ${pageWidth} pixels wide`);
  return { page, problems };
}

/** `openPage` for a page that is not yet in a file. */
export const openMarkup = (markup, look = {}) => openPage(scratchFile(markup, "page.html"), look);

/** WCAG 2's relative luminance of a computed colour, `rgb(r, g, b)`. */
export function luminance(colour) {
  const [red, green, blue] = colour.match(/\d+/g).map((level) => ((level / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Two computed colours have the contrast ratio that WCAG 2 asks of text. */
export function expectReadable(ink, background) {
  const [dark, light] = [ink, background].map(luminance).sort((a, b) => a - b);
  expect((light + 0.05) / (dark + 0.05)).toBeGreaterThan(4.5);
}
