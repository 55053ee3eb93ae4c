import { type Content, Html, html } from "./html.js";
import { styleSheet } from "./style.js";

interface PageOptions {
  readonly title: string;
  /** A line under the title. */
  readonly subtitle?: Content;
  readonly body: Content;
}

/** A whole page in one file. Its policy forbids scripts and every request, whatever the body holds. */
export function renderPage({ title, subtitle, body }: PageOptions): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title} · eigenoracle</title>
<style>${new Html(styleSheet)}</style>
</head>
<body>
<main>
<header>
<p class="brand">eigenoracle</p>
<h1>${title}</h1>
${subtitle && html`<p class="muted">${subtitle}</p>`}
</header>
${body}
</main>
</body>
</html>
`.markup;
}
