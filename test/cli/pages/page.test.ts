import * as Plot from "@observablehq/plot";
import { describe, expect, test } from "vitest";
import { badge, callout, facts, figureGrid, section, table } from "../../../cli/pages/blocks.js";
import { html } from "../../../cli/pages/html.js";
import { renderPage } from "../../../cli/pages/page.js";
import { plotFigure, seriesColour } from "../../../cli/pages/plot.js";
import { chromium, expectReadable, luminance, openMarkup } from "../../browser.js";

const markup = `"></title></svg><img src=x.png><script>alert(1)</script>&amp;`;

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
    const { page, problems } = await openMarkup(pageAbout(markup), { width: 360 });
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
    const { page } = await openMarkup(pageAbout("A plot"), { colorScheme });
    const colourOf = (selector, property) =>
      page.$eval(selector, (node, name) => getComputedStyle(node)[name], property);
    const background = await colourOf("figure", "backgroundColor");
    expect(luminance(background) > 0.5).toBe(colorScheme === "light");
    const inks = [await colourOf(".plot text", "fill"), await colourOf("[aria-label=line] path", "stroke")];
    for (const ink of inks) expectReadable(ink, background);
  });

  test("the browser check notices errors, dialogs, requests and overflow", async () => {
    const faulty = `<img src="x.png"><script>alert(1); missing()</script><p style="width: 2000px">wide`;
    const { problems } = await openMarkup(faulty);
    const kinds = new Set(problems.map((problem) => problem.split(":")[0]));
    expect(kinds).toEqual(new Set(["request", "dialog", "error", "overflow"]));
  });
});
