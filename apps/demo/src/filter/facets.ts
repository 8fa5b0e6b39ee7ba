// Lays out a filter panel for a table: a list to tick or a histogram to brush, for each column.
import type { TableColumnInfo } from '@rangecast/core';
import type { FacetedTableSummary, Group } from '@rangecast/table/facets';
import { scaleLinear, scaleUtc } from 'd3-scale';
import { holdsEpochTimes } from '../epoch-times.js';
import { extentOf } from '../extent.js';
import type { Side } from '../sides.js';
import { DAY, isTime } from '../ui/format.js';

/** About as many bars as a phone has room for. */
const BINS = 30;
/** About one stop to every two pixels, so that a brush seems to move freely. */
const STOPS = 200;
/** Up to this share of the rows may be far out at either end, and go in an outer bin. */
const TAIL = 0.25;
/** The least gap between two values of each kind. */
const GRAINS = { integer: 1, date: DAY, timestamp: 1, number: 0 };

export type RangeKind = keyof typeof GRAINS;

/** `null` stands for the empty cells, and `undefined` for the values that the summary does not list. */
export type Value = Group['value'];

export interface ListFacet {
  readonly name: string;
  /** The commonest first. */
  readonly values: readonly Value[];
}

export interface RangeFacet {
  readonly name: string;
  /** How its values are shown. */
  readonly kind: RangeKind;
  /** Whether a filter gives its limits as dates. Whole numbers may only be shown as times. */
  readonly takesDates: boolean;
  /** Of the bins, from -Infinity to Infinity. */
  readonly edges: readonly number[];
  /** Where a brush may end: the edges, and round values between them. */
  readonly stops: readonly number[];
}

export type Facet = ListFacet | RangeFacet;

export function isList(facet: Facet): facet is ListFacet {
  return 'values' in facet;
}

/** For the table's first columns. */
export function facetsOf(summary: FacetedTableSummary, columns: number): Facet[] {
  return summary.columns.slice(0, columns).map((column) => facetOf(summary, column));
}

function facetOf(summary: FacetedTableSummary, { name, kind, isEmpty }: TableColumnInfo): Facet {
  if (kind === 'text' || kind === 'boolean' || isEmpty) {
    return { name, values: summary.groupBy(name).map(({ value }) => value) };
  }
  const extent = extentOf((share) => summary.quantile(name, share) ?? NaN, TAIL);
  const shown = extent && holdsEpochTimes({ name, kind }, extent) ? 'timestamp' : kind;
  const edges = extent ? roundValues(extent, BINS, shown) : [];
  const between = extent ? roundValues(extent, STOPS, shown) : [];
  const isInside = (value: number): boolean => edges[0] < value && value < edges[edges.length - 1];
  return {
    name,
    kind: shown,
    takesDates: isTime(kind),
    edges: withOpenEnds(edges),
    stops: withOpenEnds([...edges, ...between.filter(isInside)]),
  };
}

/**
 * About `count` round values above the extent's start, each of which a cell could have. If there is no
 * room for one, the start stands in, so that the axis still has a label.
 */
function roundValues(extent: Side, count: number, kind: RangeKind): number[] {
  const scale = isTime(kind) ? scaleUtc().domain(extent) : scaleLinear().domain(extent);
  const [start, grain] = [extent[0], GRAINS[kind]];
  const values = Array.from<Date | number, number>(scale.ticks(count), Number).filter(
    (value) => value > start && (grain === 0 || value % grain === 0),
  );
  return values.length > 0 ? values : [grain === 0 ? start : Math.floor(start)];
}

function withOpenEnds(values: number[]): number[] {
  return [-Infinity, ...new Set(values.toSorted((a, b) => a - b)), Infinity];
}
