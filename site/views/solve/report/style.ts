// The report's style is text, since a saved report must hold it and the site's first screen must not.

export const pageStyle = "@page { margin: 16mm; }";

export const reportStyle = `
.handout {
  --ink: #1c1e23; --muted: #5d6169; --rule: #d9d6cf; --edge: #8e9096; --accent: #2458b3; --caution: #8a5a00;
  --incumbent: #2458b3; --bound: #c05a12; --good: #1a7048; --kept-bound: #7b7f87;
  --item-lightness: 0.64; --item-chroma: 0.115;
  max-width: 46rem; margin: 0 auto; color: var(--ink); overflow-wrap: anywhere;
  font: 9.5pt / 1.4 system-ui, -apple-system, "Segoe UI", Roboto, Arial, sans-serif;
  print-color-adjust: exact; -webkit-print-color-adjust: exact;
}
@media screen { .handout { padding: 2rem 1rem; font-size: 0.9375rem; } }
h1, h2, .lead { font-family: Charter, "Bitstream Charter", Cambria, Georgia, serif; font-weight: 400; }
h1 { margin: 0; font-size: 2em; line-height: 1.2; }
h2 { margin: 1.1em 0 0.4em; border-bottom: 1px solid var(--ink); font-size: 1.3em; break-after: avoid; }
section:has(> h2:only-child) { display: none; }
figure h2 { margin: 0.4em 0; border: 0; font: inherit; font-weight: 600; }
p, ul, figcaption { margin: 0.4em 0; }
figure, dl, dd { margin: 0; }
footer { margin-top: 1.5em; padding-top: 0.4em; border-top: 1px solid var(--rule); }
.lead { font-size: 1.25em; }
.note { color: var(--muted); font-size: 0.9em; }
.notice { padding-left: 0.7em; border-left: 3px solid var(--caution); }
.facts div { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 3fr); gap: 1em; align-items: baseline; }
.pair { display: flex; flex-wrap: wrap; gap: 0.5em 2.5em; align-items: start; }
.pair > figure { flex: 3 1 20em; }
.pair > div { flex: 2 1 17em; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
tr, .notice, .facts div, section:has(.backtest-table) { break-inside: avoid; }
th, td { padding: 0.15em 0 0.15em 0.7em; border-bottom: 1px solid var(--rule); font-weight: 400; text-align: right; }
td, thead th { overflow-wrap: normal; }
tr > :first-child { padding-left: 0; text-align: left; }
.backtest-table, .typed-numbers { overflow-x: auto; }
.backtest-table th { overflow-wrap: normal; }
.weights-bars { width: 32%; }
.weights-track { position: relative; height: 0.8em; }
.weights-track div { position: absolute; inset-block: 0; min-width: 1px; }
.weights-track::after { content: ""; position: absolute; inset: -0.3em auto -0.3em var(--zero); border-left: 1px solid var(--edge); }
.weights-dropped::after { content: " †"; }
.legend { display: flex; flex-wrap: wrap; gap: 0 1em; padding: 0; list-style: none; }
.legend-line { display: inline-block; width: 1em; margin-right: 0.4em; border-top: 3px solid; vertical-align: middle; }
`;
