import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as Plot from "@observablehq/plot";
import { describe, expect, test } from "vitest";
import { badge, callout, facts, figureGrid, section, table } from "../../../cli/pages/blocks.js";
import { html } from "../../../cli/pages/html.js";
import { renderPage } from "../../../cli/pages/page.js";
import { plotFigure, seriesColour } from "../../../cli/pages/plot.js";
import { chromium, openPage } from "../../browser.js";
import { scratchFolder } from "../../command.js";

const markup = `"></title></svg><img src=x.png><script>alert(1)</script>&amp;`;

function saved(text) {
  const file = join(scratchFolder(), "page.html");
  writeFileSync(file, text);
  return file;
}

function pageAbout(text) {
  const figure = plotFigure({
    title: text,
    caption: text,
    legend: [{ label: text, colour: seriesColour(0) }],
    plot: {
      x: { label: text, labelArrow: false },
      marks: [Plot.lineY([1, 3, 2], { stroke: seriesColour(0) })],
    },
  });
  const cells = Array(12).fill(text);
  const body = [callout("good", badge("bad", "failed")), facts([[text, text]]), figureGrid([figure])];
  return renderPage({ title: text, body: section(text, body, table({ header: cells, rows: [cells] })) });
}

test("html escapes text, keeps markup, joins lists and shows control characters", () => {
  const { markup } = html`<p title="${`"'`}">${["<&>", html`<br>`, 0, false, undefined]}${"\u001b\n"}</p>`;
  expect(markup).toBe(`<p title="&quot;&#39;">&lt;&amp;&gt;<br>0␛\n</p>`);
});

describe.skipIf(!chromium)("in Chromium", () => {
  test("a user's text stays text in every block, and the page fits a phone", async () => {
    const { page, problems } = await openPage(saved(pageAbout(markup)), { width: 360 });
    expect(problems).toEqual([]);
    expect(await page.locator("script, img").count()).toBe(0);
    for (const place of [
      "h1",
      "h2",
      "h3",
      "dd",
      "td",
      ".legend li",
      "figcaption",
      "[aria-label='x-axis label']",
    ]) {
      expect(await page.locator(place).first().textContent()).toBe(markup);
    }
  });

  test.each(["light", "dark"])("text and series stand out from the %s background", async (colorScheme) => {
    const { page } = await openPage(saved(pageAbout("A plot")), { colorScheme });
    const luminance = async (selector, property) => {
      const colour = await page.$eval(selector, (node, name) => getComputedStyle(node)[name], property);
      const [red, green, blue] = colour.match(/\d+/g).map((level) => ((level / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    };
    const background = await luminance("figure", "backgroundColor");
    expect(background > 0.5).toBe(colorScheme === "light");
    const inks = [await luminance(".plot text", "fill"), await luminance("[aria-label=line] path", "stroke")];
    for (const ink of inks) {
      // The contrast ratio that WCAG 2 asks of text.
      expect((Math.max(ink, background) + 0.05) / (Math.min(ink, background) + 0.05)).toBeGreaterThan(4.5);
    }
  });

  test("the browser check notices errors, dialogs, requests and overflow", async () => {
    const faulty = `<img src="x.png"><script>alert(1); missing()</script><p style="width: 2000px">wide`;
    const { problems } = await openPage(saved(faulty));
    const kinds = new Set(problems.map((problem) => problem.split(":")[0]));
    expect(kinds).toEqual(new Set(["request", "dialog", "error", "overflow"]));
  });
});
