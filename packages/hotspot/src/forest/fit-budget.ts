import { RangeEncoder, type Axis } from '@rangecast/core/internal';
import type { Points } from '../points.js';
import { codeForest, MAX_BUCKETS } from '../packing/packed-forest.js';
import { MAX_REFINEMENT } from '../packing/sibling-grid.js';
import { BUCKETS_PER_POINT, SnappedForestBuilder } from './snapped-forest.js';

/** A segment takes about 2 bytes, so this gives them half of the room. Chosen on the benchmarks' data. */
const SEGMENTS_PER_BYTE = 0.25;
/** A first guess at the nested buckets to ask for, of which some are merged away. */
const NESTED_PER_BYTE = 0.6;
/** Each try grows and packs a whole forest, so a search stops once this share of the room is used. */
const FULL = 0.99;
const MOST_TRIES = 8;

interface Plan {
  /** The bytes that the packed forest may take. */
  readonly room: number;
  readonly isSegmented: boolean;
  readonly minDensity: number;
  readonly onProgress?: (done: number) => void;
}

/**
 * The packed forest that best fills its room, unless none fits. It has as many buckets as fit, and
 * if there are bytes to spare after that, its grids are as fine as fit.
 */
export function packWithin(
  points: Points,
  axes: readonly Axis[],
  plan: Plan,
): Uint8Array | undefined {
  const { room, isSegmented, minDensity, onProgress } = plan;
  let wanted = Math.ceil(Math.min(room, MAX_BUCKETS) * SEGMENTS_PER_BYTE);
  let left = 1;
  for (; wanted > 0; wanted >>= 1) {
    const builder = new SnappedForestBuilder(points, axes, minDensity, { wanted, isSegmented });
    const pack = (nested: number, refinement: number): Uint8Array => {
      const forest = builder.grow(nested, refinement);
      const encoder = new RangeEncoder();
      codeForest(encoder, axes, builder.all.rows, forest);
      // The number of tries is not known, so each is taken for a third of what is left.
      if (nested > 0) onProgress?.(1 - (left *= 2 / 3));
      return encoder.finish();
    };
    const bare = pack(0, 0);
    if (bare.length > room) continue;

    const most = Math.min(
      BUCKETS_PER_POINT * points.weights.length,
      MAX_BUCKETS - builder.segments.length,
    );
    const guess = NESTED_PER_BYTE * room;
    const coarse = fill(room, bare, most, guess, (nested) => pack(nested, 0));
    const isRoomy = coarse.setting === most;
    const { bytes } = isRoomy
      ? fill(room, coarse.bytes, MAX_REFINEMENT, 1, (refinement) => pack(most, refinement))
      : coarse;
    onProgress?.(1);
    return bytes;
  }
  return undefined;
}

interface Try {
  readonly setting: number;
  readonly bytes: Uint8Array;
}

/**
 * Seeks the setting from 0 to `most` that fills the room, by the secant method. Setting 0 gives
 * `least`, which fits.
 */
function fill(
  room: number,
  least: Uint8Array,
  most: number,
  guess: number,
  pack: (setting: number) => Uint8Array,
): Try {
  const aim = (room * (1 + FULL)) / 2;
  let under: Try = { setting: 0, bytes: least };
  let over: Try | undefined;
  for (let tries = 0; tries < MOST_TRIES && under.bytes.length < FULL * room; tries++) {
    const high = over ? over.setting - 1 : most;
    if (under.setting >= high) break;
    const setting = Math.min(Math.max(Math.round(guess), under.setting + 1), high);
    const tried = { setting, bytes: pack(setting) };
    if (tried.bytes.length <= room) under = tried;
    else over = tried;
    const other = over ?? { setting: 0, bytes: least };
    const slope = (other.bytes.length - under.bytes.length) / (other.setting - under.setting);
    guess = slope > 0 ? under.setting + (aim - under.bytes.length) / slope : Infinity;
  }
  return under;
}
