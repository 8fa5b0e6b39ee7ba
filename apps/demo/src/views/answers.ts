import type { ColumnInfo, Histogram } from '@rangecast/core';
import type { Spline } from '@rangecast/spline';
import { html, nothing, type TemplateResult } from 'lit';
import { figure } from '../ui/controls.js';
import { amount, DAY, exactly, isTime, miss, whole } from '../ui/format.js';
import type { Question } from './box-watcher.js';

const NONE = '–';

function isSpline(histogram: Histogram): histogram is Spline {
  return histogram.kind === 'spline';
}

/** What a histogram says of a box, beside the truth if that is known. */
export function answers(histogram: Histogram, question: Question): TemplateResult {
  const { box, truth } = question;
  const [count, bounds] = [histogram.count(box), histogram.bounds(box)];
  return html`<dl class="figures counts" aria-live="polite">
    ${figure(isSpline(histogram) ? 'COUNT' : 'Estimate', whole(count), truth && miss(Math.round(count), truth.count))}
    ${truth ? figure('True count', whole(truth.count)) : nothing}
    ${
      bounds
        ? figure('Bounds', `${whole(bounds.low)} to ${whole(bounds.high)}`, 'guaranteed')
        : figure('Bounds', NONE, 'no guarantee')
    }
  </dl>`;
}

/** The SUM and AVG, which only a spline has. */
export function aggregates(
  spline: Histogram,
  { box, truth }: Question,
  { kind }: ColumnInfo,
): TemplateResult | typeof nothing {
  if (!isSpline(spline)) return nothing;
  const show = (value?: number): string => {
    if (value === undefined) return NONE;
    if (!isTime(kind)) return amount(value);
    const unit = kind === 'date' ? DAY : 1000;
    return exactly(Math.round(value / unit) * unit, kind);
  };
  const row = (name: string, estimate?: number, actual?: number): TemplateResult => {
    const isComparable = estimate !== undefined && actual !== undefined && !isTime(kind);
    return html`<tr>
      <th scope="row">${name}</th>
      <td data-figure=${name}>${show(estimate)}</td>
      <td data-figure="True ${name}">${show(actual)}</td>
      <td>${isComparable ? miss(estimate, actual) : NONE}</td>
    </tr>`;
  };
  return html`<table class="aggregates">
    <tr>
      <td></td>
      <th scope="col">Estimate</th>
      <th scope="col">Truth</th>
      <th scope="col">Error</th>
    </tr>
    ${isTime(kind) ? nothing : row('SUM', spline.sum(box), truth?.sum)}
    ${row('AVG', spline.average(box), truth?.count ? truth.sum / truth.count : undefined)}
  </table>`;
}
