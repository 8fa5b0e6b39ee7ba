import { extremesOf, quarterOf, type Axis, type Table } from '@rangecast/core/internal';
import type { Leaves } from '../leaves.js';
import type { Points } from './points.js';

/** What the builder knows of a column before it grows a tree. */
export interface Column {
  readonly axis: Axis;
  /** The root's positions. */
  readonly start: number;
  readonly end: number;
  /** A quarter of its width, far outliers aside. Queries are taken to be in proportion to it. */
  readonly robustWidth: number;
  /** Positions that hold many rows, and far more than those beside them. */
  readonly heavyValues: readonly number[];
  /** A heavy value gets a cell of its own wherever it has this many rows. */
  readonly heavyRows: number;
  readonly marginal?: Leaves;
}

/** A heavy value holds this share of the rows at least, and no less than its cuts' share of the bytes. */
const HEAVY = { share: 0.02, bytes: 50 };
/** What lies beyond this many widths of the middle 98% of the values is a far outlier. */
const FAR = 32;

export function columnsOf(
  table: Pick<Table, 'axes' | 'positions' | 'rows'>,
  sample: Points,
  bytes: number,
): Column[] {
  const { axes, positions, rows } = table;
  const heavyShare = Math.max(HEAVY.share, HEAVY.bytes / bytes);
  return axes.map((axis, d) => {
    const [start, end] = axis.size < Infinity ? [0, axis.size] : extentOf(positions[d], axis);
    const counts = new Map<number, number>();
    for (const value of sample.positions[d].toSorted())
      counts.set(value, (counts.get(value) ?? 0) + 1);

    const distinct = [...counts.keys()];
    const tail = Math.ceil(distinct.length / 100);
    const middle =
      distinct.length > 10 ? quarterOf(distinct[tail], distinct.at(-1 - tail) ?? 0) : Infinity;
    const heavyValues = distinct.filter((value) => {
      const count = counts.get(value) ?? 0;
      const beside = (counts.get(value - 1) ?? 0) + (counts.get(value + 1) ?? 0);
      return (
        count >
        Math.max(heavyShare * sample.positions[d].length, 4, axis.scale === 0 ? 0 : 2 * beside)
      );
    });
    return {
      axis,
      start,
      end,
      robustWidth: Math.min(quarterOf(start, end), FAR * middle),
      heavyValues,
      heavyRows: (heavyShare * rows) / 2,
    };
  });
}

function extentOf(values: Float64Array, axis: Axis): [number, number] {
  if (values.length === 0) return [0, 1];
  const { min, max } = extremesOf(values, { from: 0, to: values.length });
  return [min, axis.after(max)];
}

/** The column with its ends moved out to doubles that have only four leading bytes, if there are such. */
export function roundOutward(column: Column): Column {
  if (column.axis.size < Infinity) return column;
  return { ...column, start: -roundUp(-column.start), end: roundUp(column.end) };
}

function roundUp(value: number): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  if (value > 0 && view.getUint32(4) > 0) view.setUint32(0, view.getUint32(0) + 1);
  view.setUint32(4, 0);
  return view.getFloat64(0);
}
