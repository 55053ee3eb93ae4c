import { basename } from "node:path";
import { callout, section, table } from "../../pages/blocks.js";
import { type Content, html } from "../../pages/html.js";
import { renderPage } from "../../pages/page.js";
import type { EstimateRun } from "../result.js";
import { componentTable } from "./components.js";
import { spectrumFigure } from "./spectrum-figure.js";
import {
  aboutCertificates,
  aboutEstimate,
  aboutInput,
  aboutMethod,
  aboutNoSolution,
  type Statement,
  warningsOf,
} from "./statements.js";

export function formatPage(run: EstimateRun): string {
  const { spectrum, outcome, certificates } = run;
  return renderPage({
    title: `Population eigenvalues of ${basename(spectrum.file)}`,
    subtitle: aboutMethod(run).join(": "),
    body: [
      warningsOf(run).map((warning) => callout("warning", warning)),
      outcome.status !== "ok" &&
        callout("bad", [html`<strong>No admissible solution.</strong>`, listed(aboutNoSolution(outcome))]),
      spectrumFigure(spectrum, outcome.status === "ok" ? outcome : undefined),
      estimateSection(run),
      certificates && section("Check against the oracle", listed(aboutCertificates(run))),
      section("What was read", listed(aboutInput(spectrum))),
    ],
  });
}

function estimateSection(run: EstimateRun): Content {
  const { outcome, given } = run;
  if (outcome.status !== "ok") return undefined;
  const [header, ...rows] = componentTable(outcome, given);
  return section(
    "Estimate",
    table({ header, rows, alignment: "rrrrrrrr" }),
    listed(aboutEstimate(outcome, run)),
  );
}

function listed(statements: readonly Statement[]): Content {
  return statements.map(
    ([label, text]) => html`<p>${label && html`<strong>${label}:</strong> `}${text}</p>\n`,
  );
}
