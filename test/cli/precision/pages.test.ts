import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { htmlReport } from "../../../cli/precision/reports/html.js";
import { studyPrecision, sweepPrecision } from "../../../studies/index.js";
import { chromium, expectReadable, openMarkup, openPage } from "../../browser.js";
import { eigenoracle, scratchFolder } from "../../command.js";

const run = (options) => (options.axes ? sweepPrecision : studyPrecision)({ workers: 1, ...options });
const figure = (page, title) =>
  page.locator("figure", { has: page.getByText(title, { exact: true }) }).first();
const gaps = { parameter: "gap", from: "0.1", to: "1e-4" };
const data = { dimension: 60, samples: 600 };

const open = async (options, look) => openMarkup(htmlReport(await run(options)), look);

/** The text and the centre on the screen of each match. */
function placed(locator) {
  return locator.evaluateAll((nodes) =>
    nodes.map((node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return { text: node.textContent, x: x + width / 2, y: y + height / 2 };
    }),
  );
}

test.each([
  { values: [1], ...data, trials: 0 },
  { values: ["1e-90", "1e90"] },
  { axes: [{ parameter: "gap", values: ["1e-9"] }] },
  { axes: [{ parameter: "scale", from: "1e-400", to: "1e400", count: 3 }], targetDigits: 3 },
  {
    axes: [
      { parameter: "gap", values: ["1/3", 0.5] },
      { parameter: "precision", values: ["float32", 20] },
    ],
    ...data,
  },
])("the page of %j has no hole in it", async (options) => {
  expect(htmlReport(await run(options))).not.toMatch(/NaN|undefined|Infinity|null/);
});

describe.skipIf(!chromium)("in Chromium", () => {
  test("--html writes one model's page, with its verdict and three plots, and it fits a phone", async () => {
    const file = join(scratchFolder(), "page.html");
    const { stdout } = eigenoracle(["precision", "--values", "1,1.01,1.02", "--html", file]);
    const { page, problems } = await openPage(file, { width: 360 });
    expect(problems).toEqual([]);
    expect(await page.locator(".callout").textContent()).toBe(stdout.trim().split("\n").at(-1));
    expect(await page.locator(".plot > svg").count()).toBe(3);
  });

  test("a line plot has labelled log axes, and its dots stand at their ticks", async () => {
    const markup = "</p><img src=x.png><script>alert(1)</script>";
    const candidate = { name: markup, invert: () => ({ status: "error", message: markup }) };
    const { page, problems } = await open({ axes: [gaps], distinct: 2, candidate });
    expect(problems).toEqual([]);
    expect(await page.getByText(markup).count()).toBe(2);
    expect(await figure(page, "Correct digits").locator(".legend").textContent()).toContain("your program");

    const plot = figure(page, "Condition number of Γ");
    const labels = await plot.locator("[aria-label$='axis label']").allTextContents();
    expect(labels.join()).toMatch(/cond₂ Γ.*gap/);
    const [across, up] = await Promise.all(
      ["x", "y"].map((axis) => placed(plot.locator(`[aria-label='${axis}-axis tick label'] text`))),
    );
    expect(across.map(({ text }) => text)).toEqual(["1e-4", "1e-3", "0.01", "0.1"]);
    const decade = (up[0].y - up[1].y) / Math.log10(up[1].text / up[0].text);
    const dots = await placed(plot.locator("[aria-label=dot]").first().locator("circle"));
    for (const [i, condition] of [1.6e9, 1.602e7, 1.616e5, 1.77e3].entries()) {
      expect(Math.abs(dots[i].x - across[i].x)).toBeLessThan(2);
      expect(Math.abs(dots[i].y - (up[0].y - decade * Math.log10(condition)))).toBeLessThan(2);
    }
  });

  test.each(["light", "dark"])("a heat map's cells are in place and readable in %s", async (colorScheme) => {
    const axes = [gaps, { parameter: "distinct", values: [4, 2] }];
    const { page, problems } = await open({ axes }, { colorScheme });
    expect(problems).toEqual([]);
    const cells = await placed(figure(page, "Condition number of Γ").locator("[aria-label=text] text"));
    const reading = cells.sort((a, b) => Math.round(a.y - b.y) || a.x - b.x).map(({ text }) => Number(text));
    expect(reading).toEqual([26, 20, 14, 8, 9, 7, 5, 3]);

    const fills = (selector) =>
      page.$$eval(selector, (nodes) => nodes.map((node) => getComputedStyle(node).fill));
    const [inks, grounds] = await Promise.all(
      ["[aria-label=text] text", "[aria-label=cell] rect"].map(fills),
    );
    expect(inks).toHaveLength(5 * 8);
    for (const [i, ink] of inks.entries()) expectReadable(ink, grounds[i]);
  });
});
