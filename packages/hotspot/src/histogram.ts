import type { Box, Bucket, Bytes, Histogram } from '@rangecast/core';
import {
  BaseHistogram,
  flatten,
  listBuckets,
  locate,
  measureTree,
  seal,
  unseal,
  type Summary,
} from '@rangecast/core/internal';
import { readForest, writeForest, type Forest } from './stored-forest.js';

export class HotspotHistogram extends BaseHistogram {
  readonly kind = 'hotspot';
  private readonly nodes: Float64Array;
  private readonly range: Float64Array;

  constructor(
    summary: Summary,
    private readonly forest: Forest,
  ) {
    super(summary);
    this.nodes = flatten(forest.roots);
    this.range = new Float64Array(2 * this.dimensions);
  }

  buckets(): Bucket[] {
    return listBuckets(this.forest.roots, this.forest.axes);
  }

  toBytes(): Bytes {
    return seal(this.kind, this, (writer) => writeForest(writer, this.forest, this.rows));
  }

  protected measure(box: Box): void {
    if (locate(box, this.forest.axes, this.range)) measureTree(this.nodes, this.range, this.answer);
    else this.answer.fill(0);
  }
}

/**
 * Opens what a hotspot histogram's `toBytes` wrote.
 *
 * @throws `RangecastError` if the bytes are cut short, damaged, of another kind or from a later
 * release.
 */
export function loadHotspot(bytes: Uint8Array | ArrayBuffer): Histogram {
  return unseal(
    bytes,
    'hotspot',
    (reader, summary) => new HotspotHistogram(summary, readForest(reader, summary)),
  );
}
