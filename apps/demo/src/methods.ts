// What the page says about each method. Building them is the worker's job.
import { loadBQHist, loadMaxEnt, loadSTHoles } from '@rangecast/adaptive';
import { loadCompact } from '@rangecast/compact';
import { kindOf, loadCombined, type Histogram, type HistogramKind } from '@rangecast/core';
import { loadHotspot } from '@rangecast/hotspot';
import { loadSpline } from '@rangecast/spline';

/** The queries that a feedback method sees before it is shown or scored. */
export const TRAINING_QUERIES = 500;

export const MAP_METHODS = {
  compact: 'Compact',
  hotspot: 'Hotspot',
  stholes: `STHoles, after ${TRAINING_QUERIES} queries`,
  bqhist: `BQHist, after ${TRAINING_QUERIES} queries`,
  maxent: `MaxEnt, after ${TRAINING_QUERIES} counts`,
};

export const COLUMN_METHODS = {
  spline: 'Spline (LSCSG, MINHERR)',
  lscg: 'Spline (LSCG, MINHERR)',
  lsls: 'Spline (LSLS, V-optimal)',
  'equi-sum': 'Flat, equal-count buckets',
  'equi-width': 'Flat, equal-width buckets',
};

export type MethodName = keyof typeof MAP_METHODS | keyof typeof COLUMN_METHODS;

interface Loader {
  readonly from: string;
  readonly name: string;
  readonly load: (bytes: Uint8Array) => Histogram;
}

export const LOADERS: Record<HistogramKind, Loader> = {
  compact: { from: 'compact', name: 'loadCompact', load: loadCompact },
  hotspot: { from: 'hotspot', name: 'loadHotspot', load: loadHotspot },
  spline: { from: 'spline', name: 'loadSpline', load: loadSpline },
  stholes: { from: 'adaptive', name: 'loadSTHoles', load: loadSTHoles },
  bqhist: { from: 'adaptive', name: 'loadBQHist', load: loadBQHist },
  maxent: { from: 'adaptive', name: 'loadMaxEnt', load: loadMaxEnt },
  combined: { from: 'core', name: 'loadCombined', load: (bytes) => loadCombined(bytes, load) },
};

export function load(bytes: Uint8Array): Histogram {
  return LOADERS[kindOf(bytes)].load(bytes);
}
