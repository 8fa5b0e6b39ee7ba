// What a table summary's builder asks of a database, in the SQL that all of them share.
import { RangecastError, type TableEngine } from '@rangecast/core';
import type { EngineSample } from '@rangecast/core/internal';
import type { WholeTable } from '../../whole/table.js';
import { isAtLimit } from '../server-errors.js';
import { readCounts } from './count-keys.js';
import type { SqlTable } from './sql-table.js';

/** A whole table that stays in its database, for `buildTableInEngine`. Access is read-only. */
export interface WholeDatabaseTable extends TableEngine {
  /** The columns whose types a summary cannot hold, such as lists. */
  readonly leftOut: WholeTable['leftOut'];
  /** Ends the connection. */
  close(): Promise<void>;
}

/** No more of a text is fetched, so a longer one is never listed. */
const TEXT_LENGTH = 256;
/** What a driver puts for bytes that are not UTF-8. */
const REPLACEMENT = '\uFFFD';

/** Whether a fetched text is surely as the table has it. */
function isIntact(text: string): boolean {
  return Buffer.byteLength(text) < TEXT_LENGTH && !text.includes(REPLACEMENT);
}

/** DuckDB's statements cannot hold a NUL, so a text with one is taken for damaged. */
function textOf(cell: unknown): string | null {
  return typeof cell === 'string' ? cell.replaceAll('\0', REPLACEMENT) : null;
}

function numberOf(cell: unknown): number {
  return cell === 'inf' ? Infinity : cell === '-inf' ? -Infinity : Number(cell ?? NaN);
}

async function drawSample(table: SqlTable, size: number): Promise<EngineSample> {
  const { from, columns } = table;
  const tableRows = Number((await table.ask(`SELECT count(*) FROM ${from}`)).at(0)?.[0] ?? 0);
  const isDrawn = tableRows > size;
  const results = columns.map(({ kind, value }) =>
    kind === 'text' ? table.shorten(value, TEXT_LENGTH) : (table.send?.(value) ?? value),
  );
  // Of a larger table, the count tells what is rounded.
  const doubted = columns.filter(({ isRounded }) => isRounded !== undefined && !isDrawn);
  const doubts = doubted.map(({ isRounded }) => `CASE WHEN ${isRounded} THEN 1 ELSE 0 END`);
  // The limit is for a table that has grown since it was counted.
  const limit = 2 * size;
  const rows = await table.ask(
    `SELECT ${[...results, ...doubts].join(', ')} FROM ${from}
      ${isDrawn ? `WHERE ${table.draw(size / tableRows)}` : ''} LIMIT ${limit}`,
  );

  const values = columns.map(({ kind }, d) =>
    kind === 'text'
      ? rows.map((row) => textOf(row[d]))
      : new Float64Array(rows.length).map((_, i) => numberOf(rows[i][d])),
  );
  const rounded = doubted.filter((_, i) =>
    rows.some((row) => Number(row[columns.length + i]) === 1),
  );
  const isWhole =
    !isDrawn &&
    rows.length < limit &&
    values.every((own) => !Array.isArray(own) || own.every((text) => isIntact(text ?? '')));
  return { values, rounded: columns.map((column) => rounded.includes(column)), tableRows, isWhole };
}

export function toEngine(table: SqlTable): WholeDatabaseTable {
  const { from, columns, leftOut } = table;
  return {
    columns: columns.map(({ name, kind, isFloat32 }) => ({
      name,
      kind,
      ...(isFloat32 && { isFloat32 }),
    })),
    leftOut,
    sample: (size) => drawSample(table, size),
    async listValues(column, limit) {
      const text = table.shorten(columns[column].value, TEXT_LENGTH);
      const rows = await table.ask(
        `SELECT DISTINCT ${text} FROM ${from} WHERE ${text} IS NOT NULL LIMIT ${limit}`,
      );
      return rows.flatMap(([cell]) => textOf(cell) ?? []);
    },
    async count(plan) {
      const result = await table.count(plan).catch((error: unknown) => {
        throw isAtLimit(error) ? new RangecastError('LIMIT_EXCEEDED', error.message) : error;
      });
      return readCounts(plan, result);
    },
    close: () => table.close(),
  };
}
