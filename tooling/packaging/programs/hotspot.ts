import type { Histogram } from '@rangecast/core';
import { buildHotspot, loadHotspot } from '@rangecast/hotspot';

export function run(): number[] {
  const x = Array.from({ length: 10_000 }, (_, i) => i % 100);
  const y = Array.from({ length: 10_000 }, (_, i) => Math.floor(i / 100));
  const histogram: Histogram = loadHotspot(buildHotspot([x, y], { buckets: 50 }).toBytes());
  return [histogram.count({ min: [0, 0], max: [9, 49] })];
}

// @ts-expect-error An option is misspelt.
export const misuse = () => buildHotspot([], { bucket: 1 });
