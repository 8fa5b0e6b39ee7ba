// What the histogram views say of the open data, and the lists that choose it.
import { html, nothing, type TemplateResult } from 'lit';
import type { Dataset } from '../data/dataset.js';
import type { Opener, Part } from '../data/opener.js';
import { BUNDLED, type Origin } from '../data/origins.js';
import { choice } from '../ui/controls.js';
import { counted, whole } from '../ui/format.js';

export function dataChoice(opener: Opener, own: Origin | undefined): TemplateResult {
  const { origin } = opener;
  const origins = new Set([...BUNDLED, ...(own ? [own] : []), origin]);
  const choices = Array.from(origins, (each) => [each, each?.title ?? 'None'] as const);
  return choice('Data', choices, origin, (chosen) => {
    if (chosen) opener.open(chosen);
  });
}

export function columnChoices(opener: Opener, part: Part | undefined): TemplateResult[] {
  const { source, pair, single } = opener;
  if (!source || !single || !part || part === 'shapes') return [];
  const choices = source.columns.map((column) => [column, column.name] as const);
  if (part === 'single') {
    return [choice('Column', choices, single, (column) => opener.chooseSingle(column))];
  }
  // Choosing the other axis's column swaps the two.
  return pair.map((chosen, d) =>
    choice(['Across', 'Up'][d], choices, chosen, (column) =>
      opener.choosePair(pair.includes(column) ? pair.toReversed() : pair.with(d, column)),
    ),
  );
}

/** The file and its size. Of a file of shapes, a view of columns shows only their properties. */
export function description({ file, table, noun }: Dataset, hasShapes: boolean): TemplateResult {
  const { rows, skippedRows } = table;
  const skipped = skippedRows > 0 ? `, and ${whole(skippedRows)} skipped with no usable value` : '';
  const summary = `${file.name}, ${counted(file.size, 'byte')}: ${counted(rows, noun)}${skipped}`;
  const aside = ". These are the shapes' properties; Map counts the shapes themselves.";
  return html`<p class="note">
    <span data-figure="Rows">${summary}</span>${hasShapes && noun === 'row' ? aside : nothing}
  </p>`;
}
