import type { Box, Bytes } from '@rangecast/core';
import { accuracyOf, buildExactIndex, focusedWorkload } from '@rangecast/evaluation';
import type { ExactIndex } from '@rangecast/evaluation';
import { loadHistogram } from '@rangecast/methods/internal';
import { transfer } from 'comlink';
import { extentOf } from '../extent.js';
import { timedHeat, type Grid, type Heat } from '../heat.js';
import { SCORED_QUERIES } from '../methods.js';
import { boxOf, type Side } from '../sides.js';
import { countCells } from './count-cells.js';
import { rasterise } from './raster.js';
import { complete } from './rows.js';

const SAMPLE_ROWS = 20_000;
/** Up to this share of the rows may be far out at either end, and be left off a picture. */
const TAIL = 0.05;

export type SideOf = (quantile: (share: number) => number) => Side;

export interface Totals {
  readonly count: number;
  /** Of the first column. */
  readonly sum: number;
}

/** The rows themselves, for what the estimates are held against. */
export class Truth {
  readonly #points: Float64Array[];
  readonly #index: ExactIndex;
  #scored: { queries: Box[]; truths: number[] } | undefined;

  constructor(columns: readonly Float64Array[]) {
    this.#points = complete(columns);
    this.#index = buildExactIndex(this.#points);
  }

  totals(query: Box): Totals {
    const totals = { count: 0, sum: 0 };
    for (const box of this.boxesOf(query)) {
      totals.count += this.#index.count(box);
      totals.sum += this.#index.sum(box);
    }
    return totals;
  }

  counts(queries: readonly Box[]): number[] {
    return queries.map((query) =>
      this.boxesOf(query).reduce((count, box) => count + this.#index.count(box), 0),
    );
  }

  heat(grid: Grid): Heat {
    return timedHeat(grid, () => countCells(this.#points, grid));
  }

  /** A stored histogram's mean relative error, on queries around the rows. */
  meanError(bytes: Bytes): number {
    if (!this.#scored) {
      const queries = focusedWorkload(this.centres(), { size: SCORED_QUERIES });
      this.#scored = { queries, truths: this.counts(queries) };
    }
    const histogram = loadHistogram(bytes);
    const estimates = this.#scored.queries.map((query) => histogram.count(query));
    return accuracyOf(estimates, this.#scored.truths).relativeError;
  }

  /** Where nearly all the rows are. */
  extent(): Box {
    return this.around((quantile) => extentOf(quantile, TAIL) as Side);
  }

  /** Where the middle half of each column is. */
  middle(): Box {
    return this.around((quantile) => [quantile(0.25), quantile(0.75)]);
  }

  /** The rows in the first two columns, as opacity on black. */
  async picture(view: Box, width: number, height: number): Promise<ImageBitmap> {
    const bitmap = await createImageBitmap(await this.draw(view, width, height));
    return transfer(bitmap, [bitmap]);
  }

  /** A box whose sides come from each column's quantiles. */
  protected around(sideOf: SideOf): Box {
    return boxOf(
      this.#points.map((values) => {
        const stride = Math.ceil(values.length / SAMPLE_ROWS);
        const sample = values.filter((_, row) => row % stride === 0).sort();
        const last = sample.length - 1;
        return sideOf((share) => sample[Math.min(Math.floor(share * sample.length), last)]);
      }),
    );
  }

  protected draw(view: Box, width: number, height: number): Promise<ImageBitmapSource> {
    const image = new ImageData(width, height);
    rasterise(this.#points, view, image);
    return Promise.resolve(image);
  }

  /** The boxes of the columns that hold the rows that a query asks for. */
  protected boxesOf(query: Box): Box[] {
    return [query];
  }

  /** Where the rows are, for queries to be drawn around. */
  protected centres(): readonly Float64Array[] {
    return this.#points;
  }
}
