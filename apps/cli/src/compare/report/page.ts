// One HTML file that needs no script, no font and no network.
import { basename } from 'node:path';
import { htmlEscape } from 'escape-goat';
import type { Comparison } from '../comparison.js';
import { cellsOf, figuresOf, LABELS, notesOf, settingOf } from '../figures.js';
import { COLOURS, errorPlot, qErrorPlot, scatterPlot } from './plots.js';

const STYLE = `
body { max-width: 980px; margin: 2.5rem auto; padding: 0 1rem; color: #1c2128; background: white; font: 15px/1.5 system-ui, sans-serif; }
h1, p, li { overflow-wrap: anywhere; }
h1 { margin-bottom: 0; font-size: 1.6rem; }
h2 { margin: 2.5rem 0 0; font-size: 1.15rem; }
p, ul, dd { margin: 0.4rem 0 1rem; color: #4a525c; }
figure { margin: 1rem 0; overflow-x: auto; }
figure svg { min-width: 640px; }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 0.35rem 0.5rem; border-bottom: 1px solid #e3e6ea; text-align: right; white-space: nowrap; }
th { border-color: #1c2128; }
tr > :nth-child(-n + ${LABELS.length}) { text-align: left; }
td:nth-child(2) { font-weight: 600; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.3rem 1.5rem; }
dt { font-weight: 600; }
dd { margin: 0; }
${Object.entries(COLOURS)
  .map(
    ([family, colour]) => `.${family} td:nth-child(3)::before { content: '■ '; color: ${colour}; }`,
  )
  .join('\n')}
`;

const FAMILIES =
  'Static methods are Rangecast’s, built from the table. Feedback methods are Rangecast’s too, ' +
  'and know only the table’s extent, its row count and their training queries’ results. ' +
  'Baselines are the field’s usual alternatives.';

const PLOTS = [
  {
    heading: 'Mean error',
    caption: 'Shorter is better. An arrow marks a bar that is cut short.',
    draw: errorPlot,
  },
  {
    heading: 'How bad it gets',
    caption:
      'The ring is the median query, the bar ends at the 95th percentile, and the line at the worst.',
    draw: qErrorPlot,
  },
  {
    heading: 'Estimates against the truth',
    caption:
      'Each dot is one of a sample of the queries. The diagonal is exact, and a count under 1 is drawn at 1.',
    draw: scatterPlot,
  },
];

/** All text reaches the page through here, and so stays text. */
function element(tag: string, text: string): string {
  return `<${tag}>${htmlEscape(text)}</${tag}>`;
}

function elements(tag: string, texts: readonly string[]): string {
  return texts.map((text) => element(tag, text)).join('');
}

function table(comparison: Comparison): string {
  const headings = elements('th', [
    ...LABELS,
    ...figuresOf(comparison).map(({ heading }) => heading),
  ]);
  const rows = cellsOf(comparison).map(
    (cells, at) => `<tr class="${comparison.ranking[at].family}">${elements('td', cells)}</tr>`,
  );
  return `<table><thead><tr>${headings}</tr></thead><tbody>\n${rows.join('\n')}\n</tbody></table>`;
}

export function asHtml(comparison: Comparison): string {
  const title = `Estimators compared on ${basename(comparison.source)}`;
  const plots = PLOTS.map(
    ({ heading, caption, draw }) =>
      `${element('h2', heading)}${element('p', caption)}<figure>${draw(comparison)}</figure>`,
  );
  const terms = figuresOf(comparison).map(
    ({ heading, meaning }) => element('dt', heading) + element('dd', meaning),
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${element('title', title)}
<style>${STYLE}</style>
</head>
<body>
${element('h1', title)}
${element('p', settingOf(comparison))}
<figure>${table(comparison)}</figure>
${elements('p', notesOf(comparison))}
${plots.join('\n')}
<h2>Reading the table</h2>
<dl>${element('dt', 'Family')}${element('dd', FAMILIES)}${terms.join('')}</dl>
</body>
</html>
`;
}
