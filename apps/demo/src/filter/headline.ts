// The figures above a filter panel.
import type { Estimate } from '@rangecast/table/facets';
import { html, type TemplateResult } from 'lit';
import { figure } from '../ui/controls.js';
import { counted, duration, size, miss, whole } from '../ui/format.js';
import type { Summarised } from './tables.js';

interface Truth {
  readonly count: number | undefined;
  /** Whether the count is still that of an earlier filter. */
  readonly isBehind: boolean;
  /** What stands in its place until the rows are read. There is none if they are not known. */
  readonly offer: unknown;
}

/** The rows that pass the filter. */
export function totals(rows: number, { count, low, high }: Estimate, truth: Truth): TemplateResult {
  const isExact = low === high;
  return html`<dl class="figures totals" aria-live="polite">
    ${figure('Estimate', whole(count), `of ${counted(rows, 'row')}`)}
    ${figure('Bounds', isExact ? 'exact' : `${whole(low)} to ${whole(high)}`, 'guaranteed')}
    ${trueCount(Math.round(count), truth)}
  </dl>`;
}

function trueCount(estimate: number, { count, isBehind, offer }: Truth): TemplateResult {
  if (count !== undefined) {
    const note = isBehind ? 'counting…' : `the estimate is ${miss(estimate, count)}`;
    return figure('True count', whole(count), note);
  }
  return html`<div class="offer">
    <dt>True count</dt>
    <dd>${offer ?? html`<span class="note">A saved summary has no rows to count.</span>`}</dd>
  </div>`;
}

/** The work of the last change to the filter. */
export interface Update {
  readonly counts: number;
  readonly milliseconds: number;
  /** The first takes many times as long, as the browser has yet to compile the code. */
  readonly isFirst: boolean;
}

/** What the estimates took, in bytes and in time. */
export function costs({ bytes, rows }: Summarised, update: Update): TemplateResult {
  const work = `${counted(update.counts, 'count')}${update.isFirst ? ', from cold' : ''}`;
  return html`<dl class="figures costs">
    ${figure('Summary', size(bytes.length), rows && `the table's file is ${size(rows.size)}`)}
    ${figure('Last update', duration(update.milliseconds), work)}
  </dl>`;
}
