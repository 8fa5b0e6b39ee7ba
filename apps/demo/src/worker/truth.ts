import type { Box } from '@rangecast/core';
import { buildExactIndex, type ExactIndex } from '@rangecast/evaluation';
import { transfer } from 'comlink';
import { boxOf } from '../sides.js';
import { rasterise } from './raster.js';
import { complete } from './rows.js';

const SAMPLE_ROWS = 20_000;

export interface Totals {
  readonly count: number;
  /** Of the first column. */
  readonly sum: number;
}

/** The rows themselves, for what the estimates are held against. */
export class Truth {
  readonly #points: Float64Array[];
  readonly #index: ExactIndex;

  constructor(columns: Float64Array[]) {
    this.#points = complete(columns);
    this.#index = buildExactIndex(this.#points);
  }

  totals(box: Box): Totals {
    return { count: this.#index.count(box), sum: this.#index.sum(box) };
  }

  counts(boxes: readonly Box[]): number[] {
    return boxes.map((box) => this.#index.count(box));
  }

  /** Each column's values with about this share of the rows left out at either end. */
  trimmed(share: number): Box {
    return boxOf(
      this.#points.map((values) => {
        const stride = Math.ceil(values.length / SAMPLE_ROWS);
        const sample = values.filter((_, row) => row % stride === 0).sort();
        const left = Math.floor(share * sample.length);
        return [sample[left], sample[sample.length - 1 - left]];
      }),
    );
  }

  /** The first two columns' points, as opacity on black. */
  async picture(view: Box, width: number, height: number): Promise<ImageBitmap> {
    const image = new ImageData(width, height);
    rasterise(this.#points, view, image);
    const bitmap = await createImageBitmap(image);
    return transfer(bitmap, [bitmap]);
  }
}
