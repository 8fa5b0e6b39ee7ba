// The body of a table summary's file: one range-coded stream. docs/format.md specifies it.
//
//   +------+---------+--------------------------------------+----------------------+
//   | rows | columns | for each: name, kind and its marginal | the tree of clusters |
//   +------+---------+--------------------------------------+----------------------+
import type { TableColumnInfo, TableColumnKind } from '@rangecast/core';
import { checkField, MAX_TABLE_COLUMNS } from '@rangecast/core/internal';
import { binOffsets, MAX_TABLE_ROWS, rootCluster, type Cluster, type Marginal } from '../model.js';
import type { Coder } from './coder.js';
import { createSeries } from './numbers.js';
import { codeClusters, type ClusterTree } from './stored-clusters.js';
import { NumericCoder } from './stored-numeric.js';
import { TextCoder } from './stored-text.js';
import { StringCoder } from './string-coder.js';

/** In the order of their stored codes. */
const KINDS: readonly TableColumnKind[] = [
  'integer',
  'text',
  'number',
  'boolean',
  'date',
  'timestamp',
];

/** What the builder writes. With no tree, all the rows are one cluster. */
export interface FittedTable {
  readonly rows: number;
  readonly marginals: readonly Marginal[];
  readonly tree?: ClusterTree;
}

/** What is read back. */
export interface StoredTable {
  readonly rows: number;
  readonly marginals: readonly Marginal[];
  /** The tree's leaves. */
  readonly clusters: readonly Cluster[];
}

/** Writes `known`, or reads a table. `onColumn` is called as each column ends. */
export function codeTable(coder: Coder, known?: FittedTable, onColumn?: () => void): StoredTable {
  const strings = new StringCoder(coder);
  const texts = new TextCoder(coder, strings);
  const numbers = new NumericCoder(coder);
  const [sizes, kinds, roundings] = [createSeries(coder), createSeries(coder), createSeries(coder)];

  const rows = sizes(MAX_TABLE_ROWS, known?.rows);
  let name = '';
  const marginals = Array.from(
    { length: sizes(MAX_TABLE_COLUMNS, known?.marginals.length) },
    (_, d) => {
      const given = known?.marginals[d];
      name = strings.code(name, false, given?.column.name);
      const kind = KINDS[kinds(KINDS.length - 1, given && KINDS.indexOf(given.column.kind))];
      const isRounded = roundings(1, given?.column.isRounded ? 1 : 0) === 1;
      const column: TableColumnInfo = isRounded ? { name, kind, isRounded } : { name, kind };
      const marginal =
        kind === 'text'
          ? texts.code(column, rows, given?.type === 'text' ? given : undefined)
          : numbers.code(column, rows, given?.type === 'numeric' ? given : undefined);
      onColumn?.();
      return marginal;
    },
  );
  const names = new Set(marginals.map(({ column }) => column.name));
  checkField(names.size === marginals.length, 'two columns have one name');

  const root = known?.tree ?? { cluster: rootCluster(rows, marginals) };
  return { rows, marginals, clusters: codeClusters(coder, binOffsets(marginals), root) };
}
