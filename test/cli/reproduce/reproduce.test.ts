import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { chromium, openPage } from "../../browser.js";
import { eigenoracle, scratchFolder } from "../../command.js";
import { isThorough, some } from "../../effort.js";

const reproduce = (...flags) => eigenoracle(["reproduce", ...flags.map(String)]);
const asJson = (...flags) => JSON.parse(reproduce("--json", ...flags).stdout);

describe("at 200 trials", () => {
  const figures = {};
  beforeAll(() => {
    Object.assign(figures, asJson("--trials", 200));
  });

  /**
   * How many of the 20 points lie further from the paper's than sampling explains. The paper's own error is taken as
   * 0.5 dB, the most that it differs by at 3,000 trials. A mean of 200 squares is skewed, so 7 standard errors are allowed.
   */
  function strayPoints(pairs) {
    return pairs.flatMap(([ours, theirs]) =>
      ["mestreDb", "proposedDb"].flatMap((series) =>
        ours[series].filter(
          ([, level], i) =>
            Math.abs(level - theirs.paper[series][i][1]) > 0.5 + 7 * ours.standardErrors[series][i][1],
        ),
      ),
    ).length;
  }

  test("Figures 3 and 4 are [N, dB] pairs that agree with the paper's, and not with each other's", () => {
    const { figure3, figure4 } = figures;
    for (const series of [figure3, figure4].flatMap(({ mestreDb, proposedDb }) => [mestreDb, proposedDb])) {
      expect(series).toEqual([30, 60, 90, 120, 150].map((dimension) => [dimension, expect.any(Number)]));
    }
    expect(strayPoints([figure3, figure4].map((figure) => [figure, figure]))).toBe(0);
    const { mestreDb, proposedDb } = figure3.paper;
    expect(
      strayPoints([[figure3, { paper: { mestreDb: proposedDb, proposedDb: mestreDb } }]]),
    ).toBeGreaterThan(5);
  });

  test("Figure 2's curve is within 1e-3 of the paper's, and Figure 1's is not", () => {
    const distance = ({ curve, paper }) =>
      Math.max(...curve.map(([, y], i) => Math.abs(y - paper.curve[i][1])));
    expect(figures.figure2.curve).toHaveLength(130);
    expect(distance(figures.figure2)).toBeLessThan(1e-3);
    expect(distance(figures.figure2)).toBe(figures.figure2.largestDifference);
    expect(distance(figures.figure1)).toBeGreaterThan(1e-2);
  });

  test("Figure 5's histograms have unit area and the spread of Θ", () => {
    const { histograms } = figures.figure5;
    expect(histograms.map(({ limitingVariance }) => limitingVariance)).toEqual([765 / 8, 1981 / 8]);
    for (const { bins, meanSquare, limitingVariance } of histograms) {
      expect(bins.reduce((area, { low, high, density }) => area + (high - low) * density, 0)).toBeCloseTo(
        1,
        1,
      );
      // Seven standard errors of a mean of 200 squared normal numbers.
      expect(Math.abs(meanSquare.mean / limitingVariance - 1)).toBeLessThan(7 * Math.sqrt(2 / 200));
    }
  });
});

test.runIf(isThorough)("the result depends on the seed, and not on the number of workers", () => {
  const [alone, together] = [1, 3].map((workers) =>
    asJson("--trials", 51, "--seed", 7, "--workers", workers),
  );
  expect(together).toEqual(alone);
  const [first, second] = [7, 8].map((seed) => asJson("--trials", 1, "--seed", seed, "--workers", 1));
  expect(first.figure3.mestreDb).not.toEqual(second.figure3.mestreDb);
});

test("the tables give ours with its error beside the paper's, and no bar goes to a pipe", () => {
  const { status, stdout, stderr } = reproduce("--trials", 5);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout.match(/^Figure \d/gm)).toEqual([1, 2, 3, 4, 5].map((number) => `Figure ${number}`));
  expect(stdout).toMatch(/^ +150 +-[\d.]+ ± [\d.]+ +-12\.44 +-[\d.]+ ± [\d.]+ +-21\.62 /m);
});

test("one trial gives no error bars, and says so", () => {
  const { stdout } = reproduce("--trials", 1, "--workers", 1);
  expect(stdout).toMatch(/one trial gives no error bars/);
  expect(stdout).not.toMatch(/±|NaN|null/);
});

test.each(
  some([
    [["--trials", "0"], /from 1 to 100000/],
    [["--trials", "1e9"], /from 1 to 100000/],
    [["--seed", "-1"], /at least 0/],
    [["--workers", "0"], /from 1 to 256/],
    [["--trials", "100000", "--html", "no/such/folder.html"], /its folder does not exist/],
  ]),
)("refuses %j before any work", (flags, message) => {
  const { status, stdout, stderr } = reproduce(...flags);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
});

test.skipIf(!chromium)("the page draws all five figures, light and dark, wide and narrow", async () => {
  const file = join(scratchFolder(), "figures.html");
  const { figure3 } = asJson("--trials", 10, "--html", file);
  const inks = [];
  for (const look of [{ colorScheme: "light" }, { colorScheme: "dark", width: 390 }]) {
    const { page, problems } = await openPage(file, look);
    expect(problems).toEqual([]);
    const titles = await page.locator("figure h3").allTextContents();
    expect(titles.map((title) => title.slice(0, 8))).toEqual(
      [1, 2, 3, 4, 5, 5].map((number) => `Figure ${number}`),
    );
    const [, second, third] = await page.locator("figure .plot").all();
    expect(await second.locator("circle").count()).toBe(130);
    expect(await third.locator("circle").count()).toBe(20);
    expect(await third.locator('[aria-label="rule"] line').count()).toBe(10);
    expect(await page.locator("table").first().textContent()).toContain(figure3.proposedDb[4][1].toFixed(2));
    expect(await page.content()).not.toMatch(/NaN|undefined/);
    inks.push(
      await second.locator('[aria-label="line"] path').evaluate((line) => getComputedStyle(line).stroke),
    );
  }
  expect(inks[0]).not.toBe(inks[1]);
});
