// Brings summaries and new rows to one list of columns.
import { RangecastError, type TableColumnInfo, type TableColumnKind } from '@rangecast/core';
import { Axis, describe, listNames, roundingOf, type TableColumn } from '@rangecast/core/internal';
import { greatestOf, rowsIn, sum } from '../arrays.js';
import type { StoredTable } from '../format/stored-table.js';
import { binOffsets, checkRowCount, isLossless, LEAF, NO_SLACK } from '../model.js';
import type { Cluster, Marginal } from '../model.js';

/** Summaries and rows that have the same columns, in the same order and of the same types. */
export interface Pool {
  readonly rows: number;
  readonly columns: readonly TableColumnInfo[];
  readonly parts: readonly StoredTable[];
  readonly batch: readonly TableColumn[];
  /** The part whose bins and cuts are kept as far as can be, since every change blurs it; or -1. */
  readonly base: number;
}

/** A base has at least this share of the parts' rows, and of all the rows. */
const BASE_SHARE_OF_PARTS = 0.5;
const BASE_SHARE = 0.2;

/** The kinds that go together with a wider one. */
const WIDER: Partial<Record<TableColumnKind, TableColumnKind>> = {
  integer: 'number',
  date: 'timestamp',
};

export function createPool(given: readonly StoredTable[], added?: readonly TableColumn[]): Pool {
  const described = given.map(({ marginals }) =>
    marginals.map(({ column, distinct }) => ({ ...column, isEmpty: distinct === 0 })),
  );
  if (added) described.push(added.map((column) => ({ ...column, isEmpty: isEmpty(column) })));
  const nameOf = (part: number): string =>
    !added ? `part ${part + 1}` : part === 0 ? 'the summary' : 'the new rows';
  const columns = commonColumns(described, nameOf);

  const batchRows = rowsIn(added ?? []);
  const sizes = given.map((part) => part.rows);
  const rows = sum(sizes) + batchRows;
  checkRowCount(rows);
  const most = greatestOf(sizes);
  const largest = sizes.indexOf(most);
  const isBase =
    most >= Math.max(BASE_SHARE_OF_PARTS * sum(sizes), BASE_SHARE * rows) &&
    !isLossless(given[largest]);
  return {
    rows,
    columns,
    parts: given.map((part) => conform(part, columns)),
    batch: columns.map((column, d) =>
      added && !isEmpty(added[d]) ? added[d] : emptyColumn(column, batchRows),
    ),
    base: isBase ? largest : -1,
  };
}

function isEmpty({ values }: TableColumn): boolean {
  return values.every((value) => value === null || Number.isNaN(value));
}

function commonColumns(
  parts: readonly (readonly TableColumnInfo[])[],
  nameOf: (part: number) => string,
): TableColumnInfo[] {
  const byName = parts.map((columns) => new Map(columns.map((column) => [column.name, column])));
  const onlyIn = (a: number, b: number): string[] => {
    const names = [...byName[a].keys()].filter((name) => !byName[b].has(name));
    return names.length > 0 ? [`only ${nameOf(a)} has ${listNames(names)}`] : [];
  };
  parts.forEach((_, part) => {
    const faults = [...onlyIn(0, part), ...onlyIn(part, 0)];
    if (faults.length === 0) return;
    throw new RangecastError(
      'INVALID_COLUMNS',
      `The columns of ${nameOf(0)} and ${nameOf(part)} differ: ${faults.join(', and ')}; build every part with the same columns.`,
    );
  });

  return parts[0].map((first) => {
    const { name } = first;
    const all = byName.map((columns) => columns.get(name) ?? first);
    const known = Math.max(
      all.findIndex((column) => !column.isEmpty),
      0,
    );
    let { kind } = all[known];
    all.forEach((column, part) => {
      if (column.isEmpty || column.kind === kind || WIDER[column.kind] === kind) return;
      if (WIDER[kind] !== column.kind) {
        throw new RangecastError(
          'INVALID_COLUMNS',
          `Column ${describe(name)} has the kind ${all[known].kind} in ${nameOf(known)}, but ${column.kind} in ${nameOf(part)}; give it one kind in both.`,
        );
      }
      kind = column.kind;
    });
    return { name, kind, ...roundingOf(all) };
  });
}

/** A part with its columns in the pool's order. One of the other type is all empty, and takes the pool's type. */
function conform(part: StoredTable, columns: readonly TableColumnInfo[]): StoredTable {
  const names = part.marginals.map(({ column }) => column.name);
  const places = columns.map(({ name }) => names.indexOf(name));
  const marginals = places.map((place, d) =>
    (part.marginals[place].type === 'text') === (columns[d].kind === 'text')
      ? part.marginals[place]
      : emptyMarginal(columns[d], part.rows),
  );

  const [oldOffsets, offsets] = [binOffsets(part.marginals), binOffsets(marginals)];
  const newBins = new Int32Array(oldOffsets[places.length]);
  places.forEach((place, d) => {
    for (let bin = oldOffsets[place]; bin < oldOffsets[place + 1]; bin++)
      newBins[bin] = offsets[d] + bin - oldOffsets[place];
  });
  if (newBins.every((bin, old) => bin === old)) return { ...part, marginals };

  const renumber = ({ rows, bins, counts }: Cluster): Cluster => {
    const order = [...bins.keys()].sort((a, b) => newBins[bins[a]] - newBins[bins[b]]);
    return { rows, bins: order.map((i) => newBins[bins[i]]), counts: order.map((i) => counts[i]) };
  };
  const cuts = part.cuts.map((cut) => (cut === LEAF ? LEAF : newBins[cut]));
  return { ...part, marginals, clusters: part.clusters.map(renumber), cuts };
}

function emptyMarginal(column: TableColumnInfo, rows: number): Marginal {
  const shared = { column, distinct: 0, ...NO_SLACK, counts: [], bins: [] };
  if (column.kind === 'text')
    return { ...shared, type: 'text', binCounts: [rows, 0], dictionary: [], samples: [] };
  const buckets = { axis: new Axis(0), starts: [], ends: [], rowsPerValue: 0 };
  return { ...shared, type: 'numeric', binCounts: [rows, 0, 0], ...buckets };
}

export function emptyColumn({ name, kind }: TableColumnInfo, rows: number): TableColumn {
  return kind === 'text'
    ? { name, kind, values: new Array<null>(rows).fill(null) }
    : { name, kind, values: new Float64Array(rows).fill(NaN) };
}
