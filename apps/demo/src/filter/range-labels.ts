// The words on a histogram.
import { html, nothing, type TemplateResult } from 'lit';
import { exactly, isTime } from '../ui/format.js';
import { shareOf } from './bin-scale.js';
import type { RangeFacet, RangeKind } from './facets.js';
import type { Brush } from './selection.js';

/** The characters of labels that fit under a histogram on a phone. */
const AXIS_CHARACTERS = 42;

/** Four digits are not grouped, as they may be a year. */
const GROUPED = new Intl.NumberFormat('en', { maximumFractionDigits: 20, useGrouping: 'min2' });
const MILLIONS = new Intl.NumberFormat('en', { maximumFractionDigits: 20, notation: 'compact' });
/** Ends of a time that say nothing if every label has them, the longest first. */
const REDUNDANT_SUFFIXES = [/-01-01$/, /-01$/, /:00$/];

export function written(value: number, kind: RangeKind): string {
  const text = exactly(value, kind);
  return isTime(kind) || text.includes('e') ? text : GROUPED.format(value);
}

/** As short as they can be with nothing lost. */
function labelsOf(edges: number[], kind: RangeKind): string[] {
  const labels = edges.map((edge) => written(edge, kind));
  if (isTime(kind)) {
    const end = REDUNDANT_SUFFIXES.find((each) => labels.every((label) => each.test(label)));
    return end ? labels.map((label) => label.replace(end, '')) : labels;
  }
  const areMillions = edges.every((edge) => edge % 1e5 === 0 && Math.abs(edge) < 1e15);
  return areMillions ? edges.map((edge) => MILLIONS.format(edge)) : labels;
}

/** A line may break between the two ends, but not inside a date. */
export function inWords({ from, to }: Brush, kind: RangeKind): TemplateResult {
  const [above, below] = isTime(kind) ? ['from', 'before'] : ['at least', 'under'];
  const end = (word: string, value: number): TemplateResult =>
    html`<span>${word} ${written(value, kind)}</span>`;
  if (from === -Infinity) return end(below, to);
  return to === Infinity ? end(above, from) : html`${end(above, from)}, ${end(below, to)}`;
}

/** Labels every so many edges. */
export function axis(facet: RangeFacet): TemplateResult {
  const edges = facet.edges.slice(1, -1);
  const labels = labelsOf(edges, facet.kind);
  const room = Math.max(0, ...labels.map(({ length }) => length)) + 2;
  const gap = Math.ceil((room * (edges.length + 1)) / AXIS_CHARACTERS);
  const step = [1, 2, 5, 10].find((round) => round >= gap) ?? gap;
  // Counted from 0, numbers are at their roundest.
  const anchor =
    isTime(facet.kind) || edges.length < step
      ? edges.length >> 1
      : Math.round(-edges[0] / (edges[1] - edges[0]) || 0);
  const fits = (share: number, { length }: string): boolean =>
    Math.min(share, 1 - share) * AXIS_CHARACTERS >= length / 3;
  return html`<div class="axis note" aria-hidden="true">
    ${edges.map((edge, at) => {
      const share = shareOf(facet, edge);
      return (at - anchor) % step === 0 && fits(share, labels[at])
        ? html`<span style="left: ${100 * share}%">${labels[at]}</span>`
        : nothing;
    })}
  </div>`;
}
