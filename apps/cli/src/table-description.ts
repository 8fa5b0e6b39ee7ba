// What the commands say of a table summary.
import type { TableColumnKind } from '@rangecast/core';
import { describeTable, type ColumnValue, type TableSummary } from '@rangecast/table';
import type { Built } from './output-file.js';
import { jsonValue, printable, toJson, warn } from './terminal.js';
import { counted, grouped, percent, spelled } from './wording.js';

/** The commonest values of a column in JSON, and on a line of text. */
const VALUES_LISTED = 10;
const VALUES_SHOWN = 3;

/** The characters of a text that are shown, so that three fit on a line. */
const TEXT_SHOWN = 24;

interface ColumnReport {
  readonly name: string;
  readonly kind: TableColumnKind;
  readonly emptyRows: number;
  readonly emptyShare: number;
  readonly distinct: number;
  readonly uncertainRows: number;
  readonly commonest: readonly { readonly value: ColumnValue; readonly count: number }[];
  readonly bytes: number;
}

/** What `--json` prints. */
interface TableReport {
  readonly method: 'table';
  readonly bytes: number;
  readonly clusters: number;
  readonly rows: number;
  readonly drift: number;
  readonly needsRebuild: boolean;
  readonly columns: readonly ColumnReport[];
}

export function reportOnTable(table: TableSummary, size: number): TableReport {
  const { clusters, columns } = describeTable(table);
  const { rows, drift, needsRebuild } = table;
  return {
    method: 'table',
    bytes: size,
    clusters,
    rows,
    drift,
    needsRebuild,
    columns: columns.map(({ name, kind, emptyRows, distinct, uncertainRows, values, bytes }) => ({
      name,
      kind,
      emptyRows,
      emptyShare: emptyRows / (rows || 1),
      distinct,
      uncertainRows,
      commonest: values.slice(0, VALUES_LISTED).map(({ value, count }) => ({
        value: jsonValue(value),
        count,
      })),
      bytes,
    })),
  };
}

/** `extras` are added to what `--json` prints. */
export function builtTable(table: TableSummary, extras: object = {}): Built {
  const stored = table.toBytes();
  return {
    stored,
    report: { ...reportOnTable(table, stored.length), ...extras },
    contents: `a table summary of ${counted(table.rows, 'row')} and ${counted(table.columns.length, 'column')}`,
  };
}

/** The result of an update or a merge. It warns if that has drifted far. */
export function updatedTable(table: TableSummary): Built {
  if (table.needsRebuild) {
    warn(
      `The table has drifted by ${percent(table.drift)} since it was built. The bounds still hold, but build it again for the best estimates.`,
    );
  }
  return builtTable(table);
}

function shown(value: ColumnValue, kind: TableColumnKind): string {
  if (kind !== 'text') {
    return typeof value === 'number' && kind !== 'boolean' ? spelled(value, kind) : String(value);
  }
  const characters = Array.from(String(value));
  const start = toJson(characters.slice(0, TEXT_SHOWN).join(''));
  return characters.length > TEXT_SHOWN ? `${start}...` : start;
}

const HEADINGS = ['column', 'kind', 'empty', 'distinct', 'bytes', 'commonest values'];
const FIGURES = ['empty', 'distinct', 'bytes'];

/** A line for each column, under headings. */
export function columnLines({ columns }: TableReport): string[] {
  const rows = columns.map(
    ({ name, kind, emptyShare, distinct, uncertainRows, bytes, commonest }) => [
      printable(name),
      kind,
      // A column that has any value must not read as wholly empty.
      emptyShare > 0.999 && emptyShare < 1 ? '>99.9%' : percent(emptyShare),
      grouped(distinct),
      grouped(bytes),
      commonest
        .slice(0, VALUES_SHOWN)
        .map(
          ({ value, count }) =>
            `${shown(value, kind)} (${uncertainRows > 0 ? 'about ' : ''}${grouped(count)})`,
        )
        .join(', '),
    ],
  );
  rows.unshift(HEADINGS);
  const widths = HEADINGS.map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const pad = (cell: string, at: number): string =>
    FIGURES.includes(HEADINGS[at]) ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
