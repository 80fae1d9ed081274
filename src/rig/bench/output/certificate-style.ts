/** Every verdict is also a word, so a black-and-white print loses nothing. */
export const CERTIFICATE_STYLE = `
body { max-width: 60rem; }
h2 { margin-top: 1.2rem; }
.verdict { margin: 0.8rem 0; padding: 0.6rem 1rem; border: 3px dashed #8a5a00; background: #fff7e2; }
.verdict.pass { border: 3px solid #17692f; background: #e9f6ec; }
.verdict.fail { border: 6px double #a31515; background: #fdecec; }
.verdict strong { font-size: 1.4rem; }
.verdict p { margin: 0.2rem 0 0; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0.15rem 1.5rem; margin: 0; }
dt { color: #555c64; }
dd { margin: 0; }
dd:first-of-type { font-weight: bold; }
ul { margin: 0; padding-left: 1.2rem; }
code { color: #555c64; white-space: nowrap; }
pre { margin: 0.4rem 0; padding: 0.5rem 1rem; border: 1px solid #c9ced4; user-select: all; break-inside: avoid; }
th, td { padding-block: 0.15rem; }
tr.fail { background: #fdecec; font-weight: bold; }
.steps tbody tr:not(.pass, .fail) { color: #555c64; font-style: italic; }
.steps th { white-space: normal; }
.steps th:first-child { width: 54%; }
.signatures { display: flex; gap: 2rem; margin-top: 2.6rem; break-inside: avoid; }
.signatures span { flex: 1; border-top: 1px solid; color: #555c64; }
.details { margin-top: 3rem; }
.measurements { table-layout: fixed; margin-bottom: 1rem; break-inside: avoid; }
.measurements th:first-child { width: 46%; }
.measurements th:nth-child(5) { width: 16%; }
@media print {
  .details { margin-top: 0; break-before: page; }
  .steps { font-size: 8.5pt; }
  .steps td { padding-block: 0.1rem; }
  .measurements { font-size: 8pt; }
  .measurements td { padding-block: 0.08rem; }
}
`;
