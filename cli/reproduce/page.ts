import type { Reproduction } from "../../studies/figures/reproduce.js";
import { facts, figureGrid, section, table } from "../pages/blocks.js";
import { type Html, html } from "../pages/html.js";
import { renderPage } from "../pages/page.js";
import { plotFigure } from "../pages/plot.js";
import { type Drawing, errorPlot, histogramPlot, spectrumPlot } from "./plots.js";
import { errorSummary, histogramSummary, runSummary, type Summary, spectrumSummary } from "./summaries.js";

function summaryTable({ header, rows }: Summary, caption: string): Html {
  return table({ header, rows, alignment: "r".repeat(header.length), caption });
}

function summaryFigure({ title, model, notes }: Summary, drawing: Drawing): Html {
  return plotFigure({ title, caption: html`${model}.<br>${notes.join(" ")}`, ...drawing });
}

function spectra({ figure1, figure2 }: Reproduction): Html {
  const plots = [figure1, figure2].map((figure, index) =>
    summaryFigure(spectrumSummary(1 + index, figure), spectrumPlot(figure)),
  );
  return section(
    "The limiting spectrum",
    html`<p>The paper's curves have area c = N/M, so both plots show c times the density f. The ticks under the
      curves are one draw of the sample eigenvalues each: ours above, the paper's below.</p>`,
    figureGrid(plots),
  );
}

function errors({ figure3, figure4 }: Reproduction): Html {
  const columns = [figure3, figure4].map((figure, index) => {
    const summary = errorSummary(3 + index, figure);
    return {
      plot: summaryFigure(summary, errorPlot(figure)),
      numbers: summaryTable(summary, `${summary.title}, for ${summary.model}.`),
    };
  });
  return section(
    "Mestre's estimator against the proposed one",
    html`<p>Both know the multiplicities. Where the Newton–Girard roots are complex, they are sorted by real part
      and count with their complex distance from the truth. Bars reach two standard errors to each side. The paper's
      points have a Monte Carlo error too, which it does not state.</p>`,
    figureGrid(columns.map(({ plot }) => plot)),
    columns.map(({ numbers }) => numbers),
  );
}

function fluctuations({ figure5 }: Reproduction): Html {
  const summary = histogramSummary(figure5);
  const plots = figure5.histograms.map((histogram) =>
    plotFigure({
      title: `Figure 5: estimates of ρ = ${histogram.value}`,
      ...histogramPlot(histogram, figure5.samples),
    }),
  );
  return section(
    "The central limit theorem",
    html`<p>Figure 5 has ${summary.model}. The paper's source has no coordinates for this figure, so the curves are the normal
      laws that its theorem gives.</p>`,
    figureGrid(plots),
    summaryTable(summary, summary.notes.join(" ")),
  );
}

/** The five figures, ours over the paper's, in one self-contained page. */
export function reproductionPage(reproduction: Reproduction): string {
  const { figure2, figure3, figure4, trials, seed } = reproduction;
  return renderPage({
    title: "The paper's figures, recomputed",
    subtitle: runSummary(reproduction),
    body: [
      facts([
        ["Figure 2, largest difference", figure2.largestDifference.toExponential(1)],
        ["Figure 3, largest difference", `${figure3.largestDifferenceDb.toFixed(2)} dB`],
        ["Figure 4, largest difference", `${figure4.largestDifferenceDb.toFixed(2)} dB`],
      ]),
      spectra(reproduction),
      errors(reproduction),
      fluctuations(reproduction),
      html`<p class="muted">The paper is Yao, Kammoun and Najim, <cite>Estimation of the Covariance Matrix of Large
        Dimensional Data</cite>. To repeat this run:
        <code>eigenoracle reproduce --trials ${trials} --seed ${seed} --html figures.html</code></p>`,
    ],
  });
}
