import { html, type TemplateResult } from 'lit';
import type { Dataset } from '../data/dataset.js';

export interface View {
  readonly title: string;
  readonly advice: string;
  /** The rows that it shows. */
  readonly reads: 'pair' | 'single';
  readonly needsTwoColumns?: boolean;
  /** Fetches its code. The plotting library is large, and not every view has a plot. */
  readonly prepare?: () => Promise<unknown>;
  readonly render: (dataset: Dataset) => TemplateResult;
}

export const VIEWS: readonly View[] = [
  {
    title: 'Map',
    advice: 'Drag a box. Each estimate comes from the buckets alone, without the rows.',
    reads: 'pair',
    needsTwoColumns: true,
    render: (dataset) => html`<map-view .data=${dataset}></map-view>`,
  },
  {
    title: 'Feedback',
    advice: 'These never see the table, only what queries return. Press Play, or drag a query.',
    reads: 'pair',
    needsTwoColumns: true,
    prepare: () => import('./feedback-view.js'),
    render: (dataset) => html`<feedback-view .data=${dataset}></feedback-view>`,
  },
  {
    title: 'Column',
    advice:
      'Drag across a range for its COUNT, SUM and AVG. The bars are the truth; a spline fits a line to each bucket.',
    reads: 'single',
    render: (dataset) => html`<column-view .data=${dataset}></column-view>`,
  },
  {
    title: 'Compare',
    advice: 'Every method is built and scored here, now, on the same queries. Lower is better.',
    reads: 'pair',
    prepare: () => import('./compare-view.js'),
    render: (dataset) => html`<compare-view .data=${dataset}></compare-view>`,
  },
];
