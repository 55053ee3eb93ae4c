/** The one look of every page. Colours are variables, so that plots follow the reader's light or dark setting. */
export const styleSheet = `
:root {
  color-scheme: light dark;
  --page: #fbfaf7; --card: #ffffff; --text: #1d2129; --muted: #5b6370; --rule: #dedbd3; --code: #f1efe9;
  --good: #17703c; --bad: #b3261e; --warning: #8a5a00; --neutral: #1f5fb0;
  --series-1: #1f6fc5; --series-2: #d1590a; --series-3: #12876a; --series-4: #a245a8;
  --series-5: #8f7400; --series-6: #5b6370;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14171c; --card: #1c2027; --text: #e6e8ec; --muted: #a2aab8; --rule: #343a45; --code: #262b34;
    --good: #62d08b; --bad: #ff8d85; --warning: #e9b950; --neutral: #7db5ff;
    --series-1: #6fb0ff; --series-2: #ffa05c; --series-3: #4fd1ab; --series-4: #e08fe6;
    --series-5: #e3cd55; --series-6: #a2aab8;
  }
}
* { box-sizing: border-box; }
body {
  margin: 0; background: var(--page); color: var(--text); overflow-wrap: break-word;
  font: 1rem/1.55 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
}
main { max-width: 68rem; margin: 0 auto; padding: 2rem clamp(0.75rem, 4vw, 2rem) 4rem; }
h1, h2, h3 { line-height: 1.25; }
h1 { margin: 0.2rem 0 0.5rem; font-size: clamp(1.5rem, 5vw, 2.1rem); letter-spacing: -0.01em; }
h2 { margin: 2.5rem 0 0.75rem; padding-bottom: 0.35rem; border-bottom: 1px solid var(--rule); font-size: 1.25rem; }
h3 { margin: 1.5rem 0 0.5rem; font-size: 1.05rem; }
p { max-width: 48rem; }
a { color: var(--neutral); }
code, pre { font: 0.875rem/1.45 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
code { padding: 0.1em 0.3em; border-radius: 4px; background: var(--code); }
pre { padding: 0.75rem 1rem; border-radius: 8px; background: var(--code); white-space: pre-wrap; overflow-wrap: anywhere; }
pre code { padding: 0; }
details, figure, .facts > div { border: 1px solid var(--rule); border-radius: 10px; background: var(--card); }
details { margin: 0.75rem 0; padding: 0.6rem 1rem; }
summary { cursor: pointer; font-weight: 600; }
.brand { margin: 0; color: var(--muted); font-size: 0.8rem; font-weight: 600; letter-spacing: 0.08em; }
.muted, figcaption, caption { color: var(--muted); }
.good { --tone: var(--good); } .bad { --tone: var(--bad); }
.warning { --tone: var(--warning); } .neutral { --tone: var(--neutral); }
.badge, .callout { background: color-mix(in srgb, var(--tone) 11%, var(--card)); }
.badge { padding: 0.1em 0.6em; border-radius: 1em; color: var(--tone); font-size: 0.85em; font-weight: 600; white-space: nowrap; }
.callout { margin: 1.25rem 0; padding: 0.85rem 1.1rem; border-left: 4px solid var(--tone); border-radius: 6px; }
.facts { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: 0.75rem; margin: 1.25rem 0; }
.facts > div { padding: 0.6rem 0.9rem; }
.facts dt { color: var(--muted); font-size: 0.85rem; }
.facts dd { margin: 0; font-size: 1.2rem; font-weight: 600; }
.scroll { margin: 1rem 0; overflow-x: auto; }
table { border-collapse: collapse; font-size: 0.92rem; font-variant-numeric: tabular-nums; }
caption { padding-top: 0.5rem; caption-side: bottom; font-size: 0.85rem; text-align: left; }
th, td { padding: 0.35rem 0.75rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { border-bottom-color: var(--muted); vertical-align: bottom; }
.right { text-align: right; } td.right { white-space: nowrap; }
.statements th, .statements td { padding: 0.2rem 1rem 0.2rem 0; border: 0; vertical-align: top; }
.statements td { max-width: 48rem; overflow-wrap: anywhere; } .statements code { white-space: nowrap; }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 24rem), 1fr)); gap: 1rem; margin: 1rem 0; }
figure { max-width: 40rem; margin: 1rem 0; padding: 0.9rem clamp(0.4rem, 2vw, 1rem); }
.figures figure { margin: 0; }
figure h3 { margin: 0 0 0.4rem; font-size: 1rem; }
figcaption { margin-top: 0.5rem; font-size: 0.85rem; }
.plot > svg { width: 100%; --plot-background: var(--card); }
.legend { display: flex; flex-wrap: wrap; gap: 0.1rem 1rem; margin: 0 0 0.4rem; padding: 0; font-size: 0.85rem; list-style: none; }
.legend svg { margin-right: 0.35rem; vertical-align: middle; }
`;
