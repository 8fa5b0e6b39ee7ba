import type { Box } from '@rangecast/core';
import { LATITUDE, LONGITUDE } from '../degrees.js';
import { along, mapSides, boxOf, sidesOf, type Side } from '../sides.js';
import { DAY } from '../ui/format.js';
import type { ShownColumn } from './columns.js';

/** A plane's width over its height, as the style sheet sets it. */
const ASPECT = 8 / 5;
const MARGIN = 0.08;
/** Keeps the width of a view finite. */
const LARGEST = Number.MAX_VALUE / 4;

function widened(side: Side, factor: number): Side {
  return [along(side, (1 - factor) / 2), along(side, (1 + factor) / 2)];
}

/** The opening view of the first two columns: with a margin, never flat, and a map in proportion. */
export function framed(extent: Box, columns: readonly ShownColumn[]): Box {
  const view = mapSides(boxOf(sidesOf(extent).slice(0, 2)), (side, d) => {
    const [low, high] = side.map((value) => Math.min(Math.max(value, -LARGEST), LARGEST));
    const room = columns[d].kind === 'date' ? DAY : Math.max(Math.abs(low) * 1e-9, 1);
    return widened(low < high ? [low, high] : [low - room, high + room], 1 + 2 * MARGIN);
  });
  if (columns[0].limit !== LONGITUDE.limit || columns.at(1)?.limit !== LATITUDE.limit) return view;

  const [across, up] = sidesOf(view);
  // A degree of longitude shrinks towards the poles. The floor is for data at the poles themselves.
  const shrink = Math.max(Math.cos((along(up, 0.5) * Math.PI) / 180), 0.2);
  const excess = (shrink * (across[1] - across[0])) / (up[1] - up[0]) / ASPECT;
  return boxOf(excess > 1 ? [across, widened(up, excess)] : [widened(across, 1 / excess), up]);
}
