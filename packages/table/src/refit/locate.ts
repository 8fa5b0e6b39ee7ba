import { firstAbove, snap } from '@rangecast/core/internal';
import { EMPTY_BIN, INFINITY_BIN, reservedBinOf, UNLISTED_BIN, type Marginal } from '../model.js';

/** Where a value would be counted in a marginal. */
export interface Location {
  /** The value's bin, or else the nearest. */
  readonly bin: number;
  /** Its bucket, or else the nearest. It has none if its bin holds no buckets. */
  readonly bucket?: number;
  /** False if the marginal has no place for the value. */
  readonly isInside: boolean;
}

const position = /* @__PURE__ */ new Float64Array(2);

/** The values must be of the marginal's type. */
export function createLocator(marginal: Marginal): (value: number | string | null) => Location {
  const { bins } = marginal;
  if (marginal.type === 'text') {
    const buckets = new Map<unknown, number>(marginal.dictionary.map((value, i) => [value, i]));
    return (value) => {
      const bucket = buckets.get(value);
      if (bucket !== undefined) return { bin: bins[bucket], bucket, isInside: true };
      return { bin: value === null ? EMPTY_BIN : UNLISTED_BIN, isInside: true };
    };
  }
  const { axis, starts, ends } = marginal;
  return (cell) => {
    const value = Number(cell);
    if (!Number.isFinite(value)) return { bin: reservedBinOf(value), isInside: true };
    if (bins.length === 0) return { bin: INFINITY_BIN, isInside: false };
    snap(axis, position.fill(value), 0);
    const [start, end] = position;
    const bucket = Math.max(firstAbove(starts, start) - 1, 0);
    const isInside = start < end && starts[bucket] <= start && start < ends[bucket];
    return { bin: bins[bucket], bucket, isInside };
  };
}
