import { buildCompact } from '@rangecast/compact';
import { combine, type Histogram } from '@rangecast/core';
import { buildHotspot } from '@rangecast/hotspot';
import { load } from '@rangecast/methods';

export function run(): number[] {
  const x = Array.from({ length: 750 }, (_, i) => i % 30);
  const y = Array.from({ length: 750 }, (_, i) => Math.floor(i / 30));
  const bytes = combine([buildCompact([x, y]), buildHotspot([x, y])]).toBytes();
  const histogram: Histogram = load(bytes);
  return [histogram.count({ min: [0, 0], max: [29, 24] })];
}

// @ts-expect-error A histogram is loaded from bytes.
export const misuse = () => load('grid.rc');
