import type { Compact } from '@rangecast/compact';
import type { Dataset } from '../data/dataset.js';
import { timedHeat, type Grid, type Heat } from '../heat.js';
import { boxOf, sidesOf } from '../sides.js';
import { latest } from '../ui/latest.js';
import type { Layer } from './frame.js';
import { paintHeat } from './paint-heat.js';
import type { Scene } from './scene.js';
import { roundEdges } from './steps.js';

/** About how many cells go across and up: a few pixels each, and square on a plane's shape. */
const CELLS = [144, 90];
/** The scale of colours reaches at least this many rows, so that a lone row is never the hottest. */
const LEAST_TOP = 10;

/** The cells are fixed to the data, so that they do not shimmer as the view pans. */
function gridOver({ view, columns }: Scene): Grid {
  const edges = sidesOf(view).map((side, d) => roundEdges(side, CELLS[d], columns[d]));
  const box = boxOf(edges.map((each) => [each[0], each[each.length - 1]]));
  return { box, columns: edges[0].length - 1, rows: edges[1].length - 1 };
}

/**
 * A summary's heat map and the rows' own, in the same cells and colours. It fires `heat` when either
 * has been counted again.
 */
export class HeatMaps extends EventTarget {
  estimated: Heat | undefined;
  actual: Heat | undefined;

  /** The rows' layer. Until the counts for a new view come, the last are moved into place. */
  readonly ofRows: Layer;

  constructor({ truth }: Dataset) {
    super();
    let asked: Scene['view'] | undefined;
    const ask = latest(async (scene: Scene) => {
      this.actual = await truth.heat(gridOver(scene));
      this.dispatchEvent(new Event('heat'));
      scene.repaint();
    });
    this.ofRows = (frame) => {
      if (asked !== frame.scene.view) ask(frame.scene);
      asked = frame.scene.view;
      if (this.actual) paintHeat(frame, this.actual, this.top);
    };
  }

  /** The count that gets the hottest colour. */
  get top(): number {
    return Math.max((this.estimated ?? this.actual)?.busiest ?? 0, LEAST_TOP);
  }

  /** The summary's layer, which is counted in the very frame that shows it. */
  ofSummary(summary: Compact | undefined): Layer {
    let counted: Scene['view'] | undefined;
    return (frame) => {
      const { scene } = frame;
      if (counted !== scene.view) {
        const { top } = this;
        const { box, ...cells } = gridOver(scene);
        this.estimated = summary && timedHeat({ box, ...cells }, () => summary.grid(box, cells));
        counted = scene.view;
        this.dispatchEvent(new Event('heat'));
        if (this.top !== top) scene.repaint();
      }
      if (this.estimated) paintHeat(frame, this.estimated, this.top);
    };
  }
}
