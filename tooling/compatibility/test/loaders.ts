import { loadBQHist, loadMaxEnt, loadSTHoles } from '@rangecast/adaptive';
import { loadCompact } from '@rangecast/compact';
import { kindOf, loadCombined } from '@rangecast/core';
import { loadHotspot } from '@rangecast/hotspot';
import { loadSpline } from '@rangecast/spline';

export const LOADERS = {
  bqhist: loadBQHist,
  combined: (bytes) => loadCombined(bytes, (part) => LOADERS[kindOf(part)](part)),
  compact: loadCompact,
  hotspot: loadHotspot,
  maxent: loadMaxEnt,
  spline: loadSpline,
  stholes: loadSTHoles,
};
