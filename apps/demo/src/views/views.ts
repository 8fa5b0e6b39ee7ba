import { html, type TemplateResult } from 'lit';
import type { Dataset } from '../data/dataset.js';
import type { Part } from '../data/opener.js';

/** The sentence over a view, and the page of the manual that says more. */
export interface Introduction {
  readonly advice: string;
  /** The page's path under docs/, with no ending, and the text of the link to it. */
  readonly manual: readonly [page: string, text: string];
}

export interface View extends Introduction {
  readonly title: string;
  /** The rows that it shows. */
  readonly reads: Part;
  /** The fewest columns of numbers or dates that it can show. */
  readonly needs: number;
  /** What takes its place for a file of lines or polygons. */
  readonly forShapes?: View;
  /** Fetches its code. The plotting library is large, and not every view has a plot. */
  readonly prepare?: () => Promise<unknown>;
  readonly render: (dataset: Dataset) => TemplateResult;
}

export const VIEWS: readonly View[] = [
  {
    title: 'Map',
    advice: 'Drag a box to count its rows, from the summary alone.',
    manual: ['guides/map', 'Guide to maps'],
    reads: 'pair',
    needs: 2,
    render: (dataset) => html`<map-view class="side-by-side" .data=${dataset}></map-view>`,
    forShapes: {
      title: 'Map',
      advice: 'Drag a box to count the shapes that meet it, from the summary alone.',
      manual: ['shapes', 'About shapes'],
      reads: 'shapes',
      needs: 0,
      render: (dataset) => html`<shapes-view class="side-by-side" .data=${dataset}></shapes-view>`,
    },
  },
  {
    title: 'Feedback',
    advice:
      'These histograms learn from queries, and never see the table. Press Play, or drag a query.',
    manual: ['guides/query-log', 'Guide to learning from a log'],
    reads: 'pair',
    needs: 2,
    prepare: () => import('./feedback-view.js'),
    render: (dataset) =>
      html`<feedback-view class="side-by-side" .data=${dataset}></feedback-view>`,
  },
  {
    title: 'Column',
    advice: 'Drag a range for its COUNT, SUM and AVG. The bars are the truth.',
    manual: ['spline', 'About splines'],
    reads: 'single',
    needs: 1,
    render: (dataset) => html`<column-view class="side-by-side" .data=${dataset}></column-view>`,
  },
  {
    title: 'Compare',
    advice: 'Every method is built and scored here, now, on the same queries. Lower is better.',
    manual: ['evaluation', 'How errors are measured'],
    reads: 'pair',
    needs: 1,
    prepare: () => import('./compare-view.js'),
    render: (dataset) => html`<compare-view .data=${dataset}></compare-view>`,
  },
];
