import { loadBQHist, loadMaxEnt, loadSTHoles } from '@rangecast/adaptive';
import { loadCompact } from '@rangecast/compact';
import { kindOf, loadCombined, type Histogram, type HistogramKind } from '@rangecast/core';
import { loadHotspot } from '@rangecast/hotspot';
import { loadSpline } from '@rangecast/spline';

const LOADERS: Record<HistogramKind, (bytes: Uint8Array) => Histogram> = {
  bqhist: loadBQHist,
  combined: (bytes) => loadCombined(bytes, load),
  compact: loadCompact,
  hotspot: loadHotspot,
  maxent: loadMaxEnt,
  spline: loadSpline,
  stholes: loadSTHoles,
};

export function load(bytes: Uint8Array): Histogram {
  return LOADERS[kindOf(bytes)](bytes);
}
