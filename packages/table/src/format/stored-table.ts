// The body of a table summary's file: one range-coded stream. docs/format.md specifies it.
//
//   +--------+---------+-----------------------------------------------+----------------------+
//   | header | columns | for each: name, kind, marginal, slack, sketch | the tree of clusters |
//   +--------+---------+-----------------------------------------------+----------------------+
import type { Rounding, TableColumnInfo, TableColumnKind } from '@rangecast/core';
import {
  checkField,
  codeUniform,
  createSeries,
  MAX_TABLE_COLUMNS,
  roundingOf,
  type RangeCoder,
} from '@rangecast/core/internal';
import {
  binOffsets,
  MAX_TABLE_BYTES,
  MAX_TABLE_ROWS,
  rootCluster,
  SKETCH_REGISTERS,
} from '../model.js';
import type { Header, Marginal, Slack } from '../model.js';
import { codeClusters, type ClusterTree, type Leaves } from './stored-clusters.js';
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
export interface FittedTable extends Header {
  readonly marginals: readonly Marginal[];
  readonly tree?: ClusterTree;
}

/** What is read back. */
export interface StoredTable extends Header, Leaves {
  readonly marginals: readonly Marginal[];
}

/** A register counts the leading zeros of a 32-bit hash. */
const MAX_REGISTER = 32;

function codeHeader(coder: RangeCoder, known?: Header): Header {
  const rows = createSeries(coder)(MAX_TABLE_ROWS, known?.rows);
  // Of fixed width, so that the least budget for a table does not depend on the one that was tried.
  const budget = 1 + codeUniform(coder, MAX_TABLE_BYTES, known && known.budget - 1);
  return { rows, budget, driftedRows: createSeries(coder)(rows, known?.driftedRows) };
}

/** Codes what only merges and updates need of each column. */
function createUpkeepCoder(
  coder: RangeCoder,
  rows: number,
): (known?: Marginal) => Slack & Pick<Marginal, 'sketch'> {
  const [cells, hasSketch, registers] = [0, 1, 2].map(() => createSeries(coder));
  return (known) => ({
    uncertain: cells(rows, known?.uncertain),
    misplaced: cells(rows, known?.misplaced),
    sketch: hasSketch(1, Number(known?.sketch !== undefined))
      ? Array.from({ length: SKETCH_REGISTERS }, (_, i) =>
          registers(MAX_REGISTER, known?.sketch?.[i]),
        )
      : undefined,
  });
}

function createRoundingCoder(coder: RangeCoder): (known?: Rounding) => Rounding {
  const [hasAny, flags] = [createSeries(coder), createSeries(coder)];
  return (known) => {
    // A bit for each of the two flags. Most columns have neither.
    const given = Number(known?.isRounded ?? 0) + 2 * Number(known?.isFloat32 ?? 0);
    const code = hasAny(1, Math.sign(given)) && 1 + flags(2, given - 1);
    return roundingOf([{ isRounded: code % 2 === 1, isFloat32: code >= 2 }]);
  };
}

/** Writes `known`, or reads a table. `onColumn` is called as each column ends. */
export function codeTable(
  coder: RangeCoder,
  known?: FittedTable,
  onColumn?: () => void,
): StoredTable {
  const strings = new StringCoder(coder);
  const texts = new TextCoder(coder, strings);
  const numbers = new NumericCoder(coder);
  const [sizes, kinds] = [createSeries(coder), createSeries(coder)];
  const codeRounding = createRoundingCoder(coder);

  const header = codeHeader(coder, known);
  const { rows } = header;
  const codeUpkeep = createUpkeepCoder(coder, rows);
  let name = '';
  const marginals = Array.from(
    { length: sizes(MAX_TABLE_COLUMNS, known?.marginals.length) },
    (_, d) => {
      const given = known?.marginals[d];
      name = strings.code(name, false, given?.column.name);
      const kind = KINDS[kinds(KINDS.length - 1, given && KINDS.indexOf(given.column.kind))];
      const column: TableColumnInfo = { name, kind, ...codeRounding(given?.column) };
      const marginal =
        kind === 'text'
          ? texts.code(column, rows, given?.type === 'text' ? given : undefined)
          : numbers.code(column, rows, given?.type === 'numeric' ? given : undefined);
      const whole: Marginal = { ...marginal, ...codeUpkeep(given) };
      onColumn?.();
      return whole;
    },
  );
  const names = new Set(marginals.map(({ column }) => column.name));
  checkField(names.size === marginals.length, 'two columns have one name');

  const root = known?.tree ?? { cluster: rootCluster(rows, marginals) };
  return { ...header, marginals, ...codeClusters(coder, binOffsets(marginals), root) };
}
