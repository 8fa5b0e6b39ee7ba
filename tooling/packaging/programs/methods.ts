import { buildCompact } from '@rangecast/compact';
import { combine, type Histogram } from '@rangecast/core';
import { buildHotspot } from '@rangecast/hotspot';
import { load } from '@rangecast/methods';

export function run(): number[] {
  const x = Array.from({ length: 750 }, (_, i) => i % 30);
  const y = Array.from({ length: 750 }, (_, i) => Math.floor(i / 30));
  const bytes = combine([buildCompact([x, y]), buildHotspot([x, y])]).toBytes();
  const saved = load(bytes);
  if (saved.kind === 'table') return [saved.count({ x: { lt: 30 } })];
  const histogram: Histogram = saved;
  return [histogram.count({ min: [0, 0], max: [29, 24] })];
}

// @ts-expect-error A histogram is loaded from bytes.
export const misuse = () => load('grid.rc');

// @ts-expect-error Only a test of its kind shows that it has a sum.
export const unnarrowed = (bytes: Uint8Array) => load(bytes).sum;

export function median(bytes: Uint8Array): number | undefined {
  const saved = load(bytes);
  return saved.kind === 'spline' ? saved.quantile(0.5) : undefined;
}
