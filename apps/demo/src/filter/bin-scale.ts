// Where a column's values lie across its histogram. Every bin has the same width, the open ones too.
import { bisectRight, least } from 'd3-array';
import type { RangeFacet } from './facets.js';

/** The share of the width that lies before a value. */
export function shareOf({ edges }: RangeFacet, value: number): number {
  if (!Number.isFinite(value)) return value < 0 ? 0 : 1;
  const bin = bisectRight(edges, value) - 1;
  const [from, to] = [edges[bin], edges[bin + 1]];
  // An open bin has no scale, so any value past its start is put in its middle.
  const inOpenBin = value === from ? 0 : 0.5;
  const inBin = Number.isFinite(to - from) ? (value - from) / (to - from) : inOpenBin;
  return (bin + inBin) / (edges.length - 1);
}

/** The place among the stops of the one that is nearest to a share of the width. */
export function stopAt(facet: RangeFacet, share: number): number {
  const { stops } = facet;
  return least(stops.keys(), (at) => Math.abs(shareOf(facet, stops[at]) - share)) ?? 0;
}
